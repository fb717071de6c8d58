package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Service;

/** Says what needs a person, and what is well. */
@Service
public class Attention {
    private final List<Checks> parts;

    Attention(List<Checks> parts) {
        this.parts = parts;
    }

    /** The most urgent first. */
    public List<Check> checks(Actor actor) {
        actor.requireAdministrator();
        return parts.stream()
                .flatMap(part -> part.run(actor))
                .sorted(Comparator.comparing(Check::level).reversed().thenComparing(Check::topic))
                .toList();
    }
}
