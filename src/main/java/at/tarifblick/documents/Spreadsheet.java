package at.tarifblick.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV as an Austrian Excel opens it: a byte-order mark, semicolons and decimal commas. */
public final class Spreadsheet {
    /** What Excel would run as a formula, or read as a number and strip of its leading zero. */
    private static final Pattern NOT_LEFT_AS_TEXT = Pattern.compile("(?s)\\s*[=+\\-@].*|[\\t\\r].*|[\\d\\s.,/:eE-]+");

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss", Locale.ROOT).withZone(BillingTime.ZONE);

    private Spreadsheet() {}

    /** Amounts, counts and times become values; anything else is text, and stays text. */
    public static void write(OutputStream out, List<String> header, Stream<List<Object>> rows) throws IOException {
        var text = new OutputStreamWriter(out, UTF_8);
        text.write('\ufeff');
        var csv = CsvWriter.builder().fieldSeparator(';').build(text);
        csv.writeRecord(header);
        rows.forEach(row -> csv.writeRecord(row.stream().map(Spreadsheet::cell).toList()));
        csv.flush();
    }

    private static String cell(Object value) {
        return switch (value) {
            case Money money -> money.toString().replace('.', ',');
            case Amount amount -> amount.toString().replace('.', ',');
            case Number number -> number.toString();
            case Duration duration -> Texts.in(Language.GERMAN).formats().clock(duration.toSeconds());
            case LocalDate day -> DAY.format(day);
            case Instant instant -> TIME.format(instant);
            default -> NOT_LEFT_AS_TEXT.matcher(value.toString()).matches() ? "'" + value : value.toString();
        };
    }
}
