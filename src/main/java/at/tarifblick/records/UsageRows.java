package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.BadValue;
import at.tarifblick.cause.Causes;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Mapping;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one file into usage records. */
final class UsageRows {
    private static final int LONGEST_ID = 100;

    private static final BigDecimal HIGHEST_PRICE = BigDecimal.valueOf(999);

    private static final int MOST_PARTS = 99_999;
    private static final Map<String, Boolean> FLAGS = Map.of(
            "true", true, "1", true, "ja", true, "wahr", true, "yes", true, "false", false, "0", false, "nein", false,
            "falsch", false, "no", false);
    private static final Map<String, Boolean> PER_CALL = Map.of("call", true, "minute", false);

    private final UsageFormat format;
    private final boolean guessed;
    private final boolean unmapped;
    private final boolean byCaller;
    private final Known known;
    private final DerivedIds derivedIds = new DerivedIds();

    /** Where the format is guessed, nobody has said what an ambiguous cell means. */
    UsageRows(UsageFormat format, boolean guessed, Known known) {
        this.format = format;
        this.guessed = guessed;
        this.known = known;
        unmapped = guessed && format.mapping().changesNothing();
        byCaller = guessed && UsageFields.isCaller(format.columnOfField().getOrDefault("subscriber", ""));
    }

    Optional<UsageRecord> read(Cells row) {
        if (unmapped) {
            return Optional.of(record(row));
        }
        if (!format.mapping().counts(row, known)) {
            return Optional.empty();
        }
        var fields = format.mapping().fieldsOf(row, known);
        try {
            return Optional.of(record(fields));
        } catch (BadCell fault) {
            throw fields.locate(fault);
        }
    }

    /** No Austrian number has that many digits without a 0 or 43 before them. */
    static boolean isImsi(String text) {
        return text.length() >= 14 && text.charAt(0) != '+' && text.matches("(?!43)[2-9]\\d{13,14}");
    }

    /** Whether nothing began or lasted, as in an unanswered call. Throws {@link BadCell} where the duration is none. */
    static boolean isUnused(Cells fields) {
        var seconds = fields.optional("seconds", text -> Figures.quantity("seconds", text, BigDecimal.ONE, false));
        return fields.text("start").isEmpty() || (seconds != null && seconds == 0);
    }

    static boolean isPerCall(String text) {
        return text.equalsIgnoreCase("call") || text.equalsIgnoreCase("Anruf");
    }

    private UsageRecord record(Cells cells) {
        var id = cells.optional("id", UsageRows::id);
        var subscriber = cells.required(
                "subscriber", text -> subscriber(Uris.number(CellRules.withoutZeroDecimals(text)), cells));
        var start = cells.required("start", format::start);
        var kind = UsageKind.read(cells);
        if (byCaller && kind.direction() == Direction.IN) {
            throw new BadCell("subscriber", Causes.of("file.caller-of-incoming"));
        }
        var service = kind.service();
        boolean running = requireNonNullElse(cells.optional("running", text -> CellRules.keyword(text, FLAGS)), false);
        long seconds = seconds(cells, service);
        if (service == Service.DATA
                && !running
                && cells.text("bytes_up").isEmpty()
                && cells.text("bytes_down").isEmpty()) {
            throw new BadCell("bytes_down", Causes.of("file.bytes-missing"));
        }
        long up = service == Service.DATA ? bytes(cells, "bytes_up") : 0;
        long down = service == Service.DATA ? bytes(cells, "bytes_down") : 0;
        var usage = new Usage(
                requireNonNullElse(id, ""),
                start,
                service,
                kind.direction(),
                kind.destination(),
                kind.country(),
                seconds,
                up,
                down,
                providerPrice(cells));
        var part = cells.optional("part", UsageRows::part);
        if (running || part != null) {
            return new UsageRecord(subscriber, piece(usage, running, part));
        }
        return new UsageRecord(subscriber, id == null ? identified(subscriber, usage, cells) : usage);
    }

    private static Usage piece(Usage usage, boolean running, @Nullable Integer part) {
        if (usage.id().isEmpty()) {
            throw new BadCell("id", Causes.of("file.piece-without-id"));
        }
        if (usage.service().measure() == Measure.COUNT || (running && part != null)) {
            throw new BadCell(
                    running ? "running" : "part",
                    Causes.of(running && part != null ? "file.running-part" : "file.piece-of-message"));
        }
        return part == null ? usage.running() : usage.asPart(part);
    }

    private static int part(String text) {
        long part = Figures.whole(text);
        if (part < 1 || part > MOST_PARTS) {
            throw new BadValue(text, "file.not-a-part", MOST_PARTS);
        }
        return (int) part;
    }

    /** Release 1 took the URI of a caller for a name, and its ids must stay. */
    private Usage identified(SubscriberNumber subscriber, Usage usage, Cells cells) {
        boolean wasAName =
                (usage.isIncoming() || usage.service() == Service.REPORT) && Uris.isOne(cells.text("number"));
        return wasAName
                ? derivedIds.identify(subscriber, usage.to(Destination.NONE)).to(usage.destination())
                : derivedIds.identify(subscriber, usage);
    }

    private SubscriberNumber subscriber(String text, Cells cells) {
        return isImsi(text)
                ? known.withImsi(text, BillingTime.day(cells.required("start", format::start)))
                        .orElseThrow(() -> new BadValue(text, "file.unknown-imsi"))
                : SubscriberNumber.parse(text);
    }

    private static String id(String text) {
        CellRules.requireAllDigits(CellRules.noLongerThan(LONGEST_ID, text));
        return text;
    }

    private long seconds(Cells cells, Service service) {
        boolean data = service == Service.DATA;
        Function<String, Long> seconds = text -> within(
                data ? UsageRecord.MOST_SECONDS_OF_DATA : UsageRecord.MOST_SECONDS,
                Figures.quantity("seconds", text, unit(cells, "seconds", format.secondsPerUnit()), guessed),
                text,
                data ? "file.most-days-of-data" : "file.most-seconds");
        return switch (service.measure()) {
            case TIME -> cells.required("seconds", seconds);
            case VOLUME -> requireNonNullElse(cells.optional("seconds", seconds), 0L);
            case COUNT -> 0;
        };
    }

    private long bytes(Cells cells, String field) {
        return requireNonNullElse(
                cells.optional(
                        field,
                        text -> within(
                                UsageRecord.MOST_BYTES,
                                Figures.quantity(field, text, unit(cells, field, format.bytesPerUnit()), guessed),
                                text,
                                "file.most-bytes")),
                0L);
    }

    private static BigDecimal unit(Cells cells, String field, BigDecimal usual) {
        var source = cells instanceof Mapping.Fields fields ? fields.sourceOf(field) : null;
        return source == null ? usual : requireNonNullElse(source.unit(), usual);
    }

    private static long within(long limit, long quantity, String text, String limitInWords) {
        if (quantity > limit) {
            throw new BadValue(text, "file.above-limit", Causes.of(limitInWords));
        }
        return quantity;
    }

    private static ProviderPrice providerPrice(Cells cells) {
        var amount = cells.optional("service_price", UsageRows::price);
        boolean perCall = requireNonNullElse(
                cells.optional("service_per", text -> isPerCall(text) || CellRules.keyword(text, PER_CALL)), false);
        return amount == null && !perCall ? ProviderPrice.UNKNOWN : new ProviderPrice(amount, perCall);
    }

    private static Amount price(String text) {
        var euros = Figures.decimal(text).stripTrailingZeros();
        if (euros.scale() > 6 || euros.compareTo(HIGHEST_PRICE) > 0) {
            throw new BadValue(text, "file.not-a-price", HIGHEST_PRICE);
        }
        return Amount.of(euros);
    }
}
