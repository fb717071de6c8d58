package at.tarifblick.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.BadValue;
import at.tarifblick.cause.Causes;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.profile.Guess;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Lookalikes;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.CsvTable;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.RowSink;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a customer file as a stream. Throws {@link UnreadableFile} where it cannot read on. */
public final class CustomerFile {
    public static final List<String> COLUMNS =
            List.of("customer", "name", "email", "street", "postcode", "city", "number", "tariff", "start", "discount");
    /** In a cell, says that there is no value. An empty cell says nothing. */
    public static final String NONE = "-";

    private static final Map<CustomerColumn, UnaryOperator<String>> PARTICULARS =
            new EnumMap<>(Map.<CustomerColumn, UnaryOperator<String>>ofEntries(
                    Map.entry(CustomerColumn.VAT_ID, CustomerCells::vatId),
                    Map.entry(CustomerColumn.LANGUAGE, CustomerCells::language),
                    Map.entry(CustomerColumn.COUNTRY, CustomerCells::country),
                    Map.entry(CustomerColumn.PAPER, CustomerCells::paper),
                    Map.entry(CustomerColumn.BIC, CustomerCells::bic),
                    Map.entry(CustomerColumn.IBAN, CustomerCells::iban),
                    Map.entry(CustomerColumn.MANDATE, CustomerCells::mandate),
                    Map.entry(
                            CustomerColumn.MANDATE_SIGNED,
                            text -> Times.date(Ibans.maskedIn(text)).toString()),
                    Map.entry(CustomerColumn.END, text -> Times.date(text).toString()),
                    Map.entry(
                            CustomerColumn.BILLED_FROM,
                            text -> CustomerCells.month(text).toString()),
                    Map.entry(CustomerColumn.CARRIED_OVER_MB, text -> Long.toString(Figures.whole(text))),
                    Map.entry(CustomerColumn.IMSI, CustomerCells::imsi),
                    Map.entry(CustomerColumn.BARS, text -> Particulars.spelling(CustomerCells.bars(text))),
                    Map.entry(CustomerColumn.DATA_LIMIT_AT_HOME, CustomerCells::limit),
                    Map.entry(CustomerColumn.DATA_LIMIT_ABROAD, CustomerCells::limit),
                    Map.entry(CustomerColumn.PERSONAL_LIMIT, CustomerCells::euros),
                    Map.entry(CustomerColumn.MONTHLY_FEE, CustomerCells::euros),
                    Map.entry(
                            CustomerColumn.MONTHLY_FEE_FROM,
                            text -> CustomerCells.month(text).toString())));

    /** The {@link #COLUMNS}, and those of the {@link Particulars}. */
    public static final List<String> ALL_COLUMNS = Stream.concat(
                    COLUMNS.stream(), PARTICULARS.keySet().stream().map(CustomerColumn::header))
            .toList();

    private static final List<CustomerColumn> MANDATE =
            List.of(CustomerColumn.IBAN, CustomerColumn.MANDATE, CustomerColumn.MANDATE_SIGNED);
    private static final Pattern CUSTOMER_NUMBER = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ._-]{0,39}");
    private static final Pattern EMAIL =
            Pattern.compile("[^\\s@<>(),;:\\\\\"\\[\\]]+@[\\p{L}\\d-]+(\\.[\\p{L}\\d-]+)+");
    private static final Pattern POSTCODE = Pattern.compile("[\\p{L}\\d][\\p{L}\\d -]{0,19}");

    private CustomerFile() {}

    public static void read(InputStream in, FileLimits limits, RowSink<CustomerRow> sink) {
        read(in, null, limits, Known.NOTHING, sink);
    }

    /** Without a format, the columns are placed by their headings. */
    public static void read(
            InputStream in,
            @Nullable CustomerFormat format,
            FileLimits limits,
            Known known,
            RowSink<CustomerRow> sink) {
        if (format != null) {
            sink.nameColumns(format.mapping().columnOfField());
            var skipped = new SkippedRows<CustomerRow>(format.mapping(), known, fields -> false);
            CsvTable.read(in, limits, format.layout(), skipped.watching(cells -> mapped(format, cells, known)), sink);
            skipped.refuseIfNothingWasRead();
            return;
        }
        var fields = new CustomerFields(known);
        var layout = Guess.layoutOf(fields);
        CsvTable.readAs(
                in,
                limits,
                layout,
                sample -> {
                    var guess = new Guess(fields, requireNonNull(sample));
                    var guessed = new CustomerFormat(layout, guess.mapping(), null);
                    var lookalikes = new Lookalikes(fields, sample, guess).unlessFound();
                    sink.ignoreColumns(guess.unread());
                    sink.nameColumns(guessed.mapping().columnOfField());
                    return cells -> {
                        lookalikes.check(cells, guessed.mapping().fieldsOf(cells, known));
                        return mapped(guessed, cells, known);
                    };
                },
                sink);
    }

    private static Optional<CustomerRow> mapped(CustomerFormat format, Cells cells, Known known) {
        if (!format.mapping().counts(cells, known)) {
            return Optional.empty();
        }
        var fields = format.mapping().fieldsOf(cells, known);
        try {
            return Optional.of(row(format.inStandardSpelling(fields, known)));
        } catch (BadCell fault) {
            throw fields.locate(fault);
        }
    }

    /** How a value that may be none is written. */
    public static String cell(String value) {
        return value.isEmpty() ? NONE : value;
    }

    /** One row under the standard columns. Throws {@link BadCell}. */
    public static CustomerRow row(Cells cells) {
        var more = new EnumMap<CustomerColumn, String>(CustomerColumn.class);
        var row = new CustomerRow(
                cells.required("customer", CustomerFile::customerNumber),
                cells.required("name", CustomerFile::line),
                optional(cells, CustomerColumn.EMAIL, CustomerFile::email, more),
                optional(cells, CustomerColumn.STREET, CustomerFile::line, more),
                optional(cells, CustomerColumn.POSTCODE, CustomerFile::postcode, more),
                optional(cells, CustomerColumn.CITY, CustomerFile::city, more),
                cells.required(
                        "number", text -> SubscriberNumber.parse(Uris.number(CellRules.withoutZeroDecimals(text)))),
                cells.required("tariff", CustomerFile::keyword),
                cells.required("start", Times::date),
                Optional.of(optional(cells, CustomerColumn.DISCOUNT, CustomerFile::keyword, more))
                        .filter(id -> !id.isEmpty())
                        .orElse(null),
                particulars(cells, more));
        check(row.more(), row.start());
        return row;
    }

    private static Particulars particulars(Cells cells, Map<CustomerColumn, String> more) {
        PARTICULARS.forEach((column, rule) -> {
            // A BIC counts only as part of a mandate, whose columns have been read by then.
            if (column == CustomerColumn.BIC
                    && more.getOrDefault(CustomerColumn.MANDATE, "").isEmpty()) {
                return;
            }
            var value = cells.optional(column.header(), text -> text.equals(NONE) ? "" : rule.apply(text));
            if (value != null) {
                more.put(column, value);
            }
        });
        // An export may list the accounts of those who pay by transfer too.
        if (MANDATE.stream()
                        .skip(1)
                        .allMatch(column -> more.getOrDefault(column, "").isEmpty())
                && !"".equals(more.get(CustomerColumn.IBAN))) {
            MANDATE.forEach(more::remove);
        }

        more.replace(CustomerColumn.COUNTRY, "", Country.HOME.code());
        more.replace(CustomerColumn.PAPER, "", Particulars.spelling(false));
        // Everyone has a language.
        more.remove(CustomerColumn.LANGUAGE, "");
        return new Particulars(more, cells.has("end") && !more.containsKey(CustomerColumn.END));
    }

    private static void check(Particulars more, LocalDate start) {
        var end = more.end();
        if (end != null && end.isBefore(start)) {
            throw new BadCell("end", Causes.of("file.end-before-start", end, start));
        }
        var lacking =
                MANDATE.stream().filter(column -> more.text(column).isEmpty()).toList();
        if (!lacking.isEmpty() && lacking.size() < MANDATE.size()) {
            throw new BadCell(lacking.getFirst().header(), Causes.of("file.mandate-incomplete"));
        }
        if (more.monthlyFeeFrom() != null && more.monthlyFee() == null) {
            throw new BadCell("monthly_fee", Causes.of("file.fee-missing"));
        }
    }

    public static String vatId(String text) {
        return CustomerCells.vatId(text);
    }

    /** Returns the two-letter code. */
    public static String country(String text) {
        return CustomerCells.country(text);
    }

    public static boolean paper(String text) {
        return CustomerCells.paper(text).equals(Particulars.spelling(true));
    }

    public static String mandateReference(String text) {
        return CustomerCells.mandate(text);
    }

    public static String customerNumber(String text) {
        CellRules.requireAllDigits(text);
        if (!CUSTOMER_NUMBER.matcher(text).matches()) {
            throw new BadValue(text, "file.not-a-customer-number");
        }
        return text;
    }

    public static String email(String text) {
        // Small letters can be longer than their capitals.
        var small = text.toLowerCase(Locale.ROOT);
        if (small.length() > 200 || !EMAIL.matcher(text).matches()) {
            throw new BadValue(text, "file.not-an-email");
        }
        return small;
    }

    /** A name or a street. */
    public static String line(String text) {
        return CellRules.noLongerThan(200, text);
    }

    public static String city(String text) {
        return CellRules.noLongerThan(100, text);
    }

    public static String postcode(String text) {
        var code = CellRules.withoutZeroDecimals(text);
        if (!POSTCODE.matcher(code).matches()) {
            throw new BadValue(text, "file.not-a-postcode");
        }
        return code;
    }

    private static String keyword(String text) {
        return CellRules.noLongerThan(60, text.toLowerCase(Locale.ROOT));
    }

    /** Notes among the particulars where the cell says that there is none. */
    private static String optional(
            Cells cells, CustomerColumn column, UnaryOperator<String> rule, Map<CustomerColumn, String> more) {
        if (cells.text(column.header()).equals(NONE)) {
            more.put(column, "");
            return "";
        }
        return requireNonNullElse(cells.optional(column.header(), rule), "");
    }
}
