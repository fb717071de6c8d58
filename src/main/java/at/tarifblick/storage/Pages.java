package at.tarifblick.storage;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Reads a long table as a stream, a page at a time, with no transaction or cursor left open in between. */
public final class Pages {
    private Pages() {}

    /** The query gives the next rows in the order of a positive key, after the one given. */
    public static <T> Stream<T> stream(LongFunction<List<T>> after, ToLongFunction<T> key) {
        return Stream.iterate(
                        after.apply(0), page -> !page.isEmpty(), page -> after.apply(key.applyAsLong(page.getLast())))
                .flatMap(List::stream);
    }
}
