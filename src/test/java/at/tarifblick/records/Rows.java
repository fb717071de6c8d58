package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Keeps what a reader finds. */
final class Rows<T> implements RowSink<T> {
    final List<T> good = new ArrayList<>();
    final List<Rejection> rejected = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();
    int skipped;

    @Override
    public void accept(long line, T value) {
        good.add(value);
    }

    @Override
    public void reject(Rejection rejection) {
        rejected.add(rejection);
    }

    @Override
    public void skip() {
        skipped++;
    }

    static Rows<UsageRecord> usage(byte[] file, UsageFormat format, FileLimits limits) {
        var rows = new Rows<UsageRecord>();
        UsageFile.readCsv(new ByteArrayInputStream(file), format, limits, rows);
        return rows;
    }

    static Rows<UsageRecord> usage(byte[] file) {
        return usage(file, UsageFormat.STANDARD, FileLimits.STANDARD);
    }

    static Rows<UsageRecord> usage(String file) {
        return usage(file.getBytes(UTF_8));
    }

    static byte[] gzip(byte[] content) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    @Override
    public void ignoreColumns(List<String> names) {
        ignored.addAll(names);
    }

    static Rows<CustomerRow> customers(byte[] file) {
        var rows = new Rows<CustomerRow>();
        CustomerFile.read(new ByteArrayInputStream(file), FileLimits.STANDARD, rows);
        return rows;
    }

    static byte[] zip(Map<String, byte[]> files) {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (var file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
