package at.tarifblick.records;

import at.tarifblick.records.table.CsvTable;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.JsonTable;
import at.tarifblick.records.table.RowSink;
import java.io.InputStream;

/** Reads a usage file as a stream. Throws {@link UnreadableFile} where it cannot read on. */
public final class UsageFile {
    private UsageFile() {}

    public static void readCsv(InputStream in, UsageFormat format, FileLimits limits, RowSink<UsageRecord> sink) {
        CsvTable.read(in, limits, format.layout(), new UsageRows(format)::read, sink);
    }

    public static void readJson(InputStream in, FileLimits limits, RowSink<UsageRecord> sink) {
        JsonTable.read(in, limits, UsageFormat.FIELDS, new UsageRows(UsageFormat.STANDARD)::read, sink);
    }
}
