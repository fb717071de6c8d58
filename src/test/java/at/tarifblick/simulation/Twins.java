package at.tarifblick.simulation;

import java.util.List;
import java.util.function.Function;

/**
 * The same thing for two customers with one true history. Nothing goes wrong for the careful one. The unlucky one suffers mistakes
 * that are corrected later, and changes numbers.
 */
record Twins<T>(T careful, T unlucky) {
    List<T> both() {
        return List.of(careful, unlucky);
    }

    <R> Twins<R> map(Function<T, R> each) {
        return new Twins<>(each.apply(careful), each.apply(unlucky));
    }
}
