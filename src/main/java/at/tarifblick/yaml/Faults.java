package at.tarifblick.yaml;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects faults, so that reading can go on and all are reported at once. */
public final class Faults {
    private final Set<FileFault.Single> found = new LinkedHashSet<>();

    public void add(FileFault fault) {
        found.addAll(fault.all());
    }

    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (FileFault fault) {
            add(fault);
            return Optional.empty();
        }
    }

    public int count() {
        return found.size();
    }

    /** In the order of files and lines. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new FileFault(found.stream()
                    .sorted(Comparator.comparing(FileFault.Single::file).thenComparingInt(FileFault.Single::line))
                    .toList());
        }
    }
}
