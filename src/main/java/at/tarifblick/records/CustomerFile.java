package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.CsvTable;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Layout;
import at.tarifblick.records.table.RowSink;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a customer file as a stream. Throws {@link UnreadableFile} where it cannot read on. */
public final class CustomerFile {
    public static final List<String> COLUMNS =
            List.of("customer", "name", "email", "street", "postcode", "city", "number", "tariff", "start", "discount");
    private static final Layout LAYOUT =
            new Layout.Named(COLUMNS, List.of("customer", "name", "number", "tariff", "start"));

    private CustomerFile() {}

    public static void read(InputStream in, FileLimits limits, RowSink<CustomerRow> sink) {
        CsvTable.read(in, limits, LAYOUT, cells -> Optional.of(row(cells)), sink);
    }

    private static CustomerRow row(Cells cells) {
        return new CustomerRow(
                cells.required("customer", CustomerFile::customerNumber),
                cells.required("name", text -> CellRules.noLongerThan(200, text)),
                requireNonNullElse(cells.optional("email", CustomerFile::email), ""),
                optional(cells, "street", 200),
                requireNonNullElse(cells.optional("postcode", CustomerFile::postcode), ""),
                optional(cells, "city", 100),
                cells.required("number", SubscriberNumber::parse),
                cells.required("tariff", CustomerFile::keyword),
                cells.required("start", Times::date),
                cells.optional("discount", CustomerFile::keyword));
    }

    public static String customerNumber(String text) {
        CellRules.requireAllDigits(text);
        if (!text.matches("[\\p{L}\\d][\\p{L}\\d ._-]{0,39}")) {
            throw CellRules.refusal(text, "is not a customer number of up to 40 letters, digits, dots and hyphens");
        }
        return text;
    }

    public static String email(String text) {
        // Small letters can be longer than their capitals.
        var small = text.toLowerCase(Locale.ROOT);
        if (small.length() > 200 || !text.matches("[^\\s@<>(),;:\\\\\"\\[\\]]+@[\\p{L}\\d-]+(\\.[\\p{L}\\d-]+)+")) {
            throw CellRules.refusal(text, "is not an e-mail address");
        }
        return small;
    }

    public static String postcode(String text) {
        if (!text.matches("[\\p{L}\\d][\\p{L}\\d -]{0,19}")) {
            throw CellRules.refusal(text, "is not a postcode of up to 20 letters, digits, spaces and hyphens");
        }
        return text;
    }

    private static String keyword(String text) {
        return CellRules.noLongerThan(60, text.toLowerCase(Locale.ROOT));
    }

    private static String optional(Cells cells, String column, int longest) {
        return requireNonNullElse(cells.optional(column, text -> CellRules.noLongerThan(longest, text)), "");
    }
}
