package at.tarifblick.rating.pairs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers which of some names have occurred together. */
final class PairCoverage {
    private final List<String> names;
    private final Map<String, BitSet> occurrences = new HashMap<>();
    private int cases;

    PairCoverage(Collection<String> names) {
        this.names = List.copyOf(names);
        names.forEach(name -> occurrences.put(name, new BitSet()));
    }

    void add(Collection<String> together) {
        together.forEach(name -> occurrences.get(name).set(cases));
        cases++;
    }

    /** Each as "a + b", in the order of the names. A name that never occurred stands alone. */
    List<String> missing() {
        var missing = new ArrayList<>(
                names.stream().filter(name -> occurrences.get(name).isEmpty()).toList());
        var seen = names.stream().filter(name -> !missing.contains(name)).toList();
        for (int i = 0; i < seen.size(); i++) {
            for (var other : seen.subList(i + 1, seen.size())) {
                if (!occurrences.get(seen.get(i)).intersects(occurrences.get(other))) {
                    missing.add(seen.get(i) + " + " + other);
                }
            }
        }
        return missing;
    }
}
