package at.tarifblick.records.table;

import java.util.List;
import java.util.Map;

/** Takes a file's rows one by one, so that no file has to fit in memory. */
public interface RowSink<T> {
    void accept(long line, T value);

    void reject(Rejection rejection);

    /** A row that the file's format does not count, such as an unanswered call. */
    default void skip() {}

    /** The header names columns that are not read. */
    default void ignoreColumns(List<String> names) {}

    /** What the file calls the standard columns, where it calls them otherwise. */
    default void nameColumns(Map<String, String> columnOfField) {}
}
