package at.tarifblick.records;

import static java.util.Objects.requireNonNull;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.profile.Guess;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Lookalikes;
import at.tarifblick.records.profile.Mapping;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.CsvTable;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Headings;
import at.tarifblick.records.table.JsonTable;
import at.tarifblick.records.table.Layout;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.Sample;
import at.tarifblick.records.table.UnreadableFile;
import java.io.InputStream;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a usage file as a stream. Throws {@link UnreadableFile} where it cannot read on. */
public final class UsageFile {
    private UsageFile() {}

    public static void readCsv(InputStream in, UsageFormat format, FileLimits limits, RowSink<UsageRecord> sink) {
        read(in, format, limits, Known.NOTHING, sink);
    }

    /** Text or a workbook, packed or not. */
    public static void read(
            InputStream in, UsageFormat format, FileLimits limits, Known known, RowSink<UsageRecord> sink) {
        if (format.isStandard()) {
            CsvTable.readAs(
                    in,
                    limits,
                    Guess.layoutOf(UsageFields.KIND),
                    sample -> guessed(format, requireNonNull(sample), known, sink),
                    sink);
        } else {
            var skipped = new SkippedRows<UsageRecord>(format.mapping(), known, UsageRows::isUnused);
            CsvTable.readAs(
                    in, limits, format.layout(), sample -> skipped.watching(described(format, sample, known)), sink);
            skipped.refuseIfNothingWasRead();
        }
    }

    public static void readJson(InputStream in, FileLimits limits, RowSink<UsageRecord> sink) {
        readJson(in, BillingTime.ZONE, limits, Known.NOTHING, sink);
    }

    public static void readJson(
            InputStream in, ZoneId zone, FileLimits limits, Known known, RowSink<UsageRecord> sink) {
        var rows = new UsageRows(UsageFormat.STANDARD.in(zone), true, known);
        JsonTable.read(
                in,
                limits,
                Stream.concat(UsageFormat.ALL_FIELDS.stream(), Stream.of(RadiusRows.FIELD))
                        .toList(),
                cells -> rows.read(cells).map(record -> RadiusRows.read(record, cells)),
                sink);
    }

    /** A file may have gained a column since its profile was written. */
    private static Function<Cells, Optional<UsageRecord>> described(
            UsageFormat format, @Nullable Sample sample, Known known) {
        var rows = new UsageRows(format, false, known);
        var mapping = format.mapping();
        if (sample == null || !(format.layout() instanceof Layout.Named named)) {
            return rows::read;
        }
        var unread = sample.columns().stream()
                .filter(column -> !named.columns().contains(column)
                        && mapping.unread().stream().map(Headings::plain).noneMatch(Headings.plain(column)::equals))
                .toList();
        var missed = Stream.of("direction", "country")
                .filter(field -> !mapping.sources().containsKey(field))
                .toList();
        return checked(
                rows,
                new Lookalikes(UsageFields.KIND, sample, mapping, unread, missed, UsageFields::saysTheUsual)
                        .unlessFound(),
                mapping,
                known);
    }

    private static Function<Cells, Optional<UsageRecord>> checked(
            UsageRows rows, Lookalikes lookalikes, Mapping mapping, Known known) {
        return !lookalikes.isWatching()
                ? rows::read
                : row -> {
                    lookalikes.check(row, mapping.fieldsOf(row, known));
                    return rows.read(row);
                };
    }

    private static Function<Cells, Optional<UsageRecord>> guessed(
            UsageFormat standard, Sample sample, Known known, RowSink<UsageRecord> sink) {
        var guess = new Guess(UsageFields.KIND, sample);
        var mapping = guess.mapping();
        var up = guess.sources().get("bytes_up");
        var down = guess.sources().get("bytes_down");
        if (up != null && down != null && UsageFields.isTotal(down)) {
            throw new UnreadableFile.Unplaced(
                    sample.line(), Causes.of("file.total-beside-part", down.name(), up.name()));
        }
        var lookalikes = new Lookalikes(UsageFields.KIND, sample, guess).unlessFound();
        sink.ignoreColumns(guess.unread());
        var rows = new UsageRows(
                UsageFormat.of(
                        standard.layout(),
                        mapping,
                        guess.isUtc() ? ZoneOffset.UTC : standard.zone(),
                        standard.datePattern(),
                        standard.secondsPerUnit(),
                        standard.bytesPerUnit()),
                true,
                known);
        return checked(rows, lookalikes, mapping, known);
    }
}
