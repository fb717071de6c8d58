package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns the rows of one file into usage records. */
final class UsageRows {
    private static final int LONGEST_ID = 100;

    private static final BigDecimal HIGHEST_PRICE = BigDecimal.valueOf(999);

    private static final Map<String, Boolean> PER_CALL = Map.of("call", true, "minute", false);

    private final UsageFormat format;
    private final boolean standard;
    private final DerivedIds derivedIds = new DerivedIds();

    UsageRows(UsageFormat format) {
        this.format = format;
        standard = format.equals(UsageFormat.STANDARD);
    }

    Optional<UsageRecord> read(Cells row) {
        if (!format.counts(row)) {
            return Optional.empty();
        }
        try {
            return Optional.of(record(standard ? row : format.fieldsOf(row)));
        } catch (BadCell fault) {
            throw fault.renamed(format.columnOfField());
        }
    }

    private UsageRecord record(Cells cells) {
        var id = cells.optional("id", UsageRows::id);
        var subscriber = cells.required("subscriber", SubscriberNumber::parse);
        var start = cells.required("start", format::start);
        var kind = UsageKind.read(cells);
        var service = kind.service();
        long seconds = seconds(cells, service);
        if (service == Service.DATA
                && cells.text("bytes_up").isEmpty()
                && cells.text("bytes_down").isEmpty()) {
            throw new BadCell("bytes_down", "a data session needs bytes_up or bytes_down");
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
        return new UsageRecord(subscriber, id == null ? derivedIds.identify(subscriber, usage) : usage);
    }

    private static String id(String text) {
        CellRules.requireAllDigits(CellRules.noLongerThan(LONGEST_ID, text));
        return text;
    }

    private long seconds(Cells cells, Service service) {
        Function<String, Long> seconds =
                text -> within(UsageRecord.MOST_SECONDS, format.seconds(text), text, "31 days");
        return switch (service.measure()) {
            case TIME -> cells.required("seconds", seconds);
            case VOLUME -> requireNonNullElse(cells.optional("seconds", seconds), 0L);
            case COUNT -> 0;
        };
    }

    private long bytes(Cells cells, String field) {
        return requireNonNullElse(
                cells.optional(field, text -> within(UsageRecord.MOST_BYTES, format.bytes(text), text, "10 TB")), 0L);
    }

    private static long within(long limit, long quantity, String text, String limitInWords) {
        if (quantity > limit) {
            throw CellRules.refusal(text, "is more than the limit of " + limitInWords + " for one record");
        }
        return quantity;
    }

    private static ProviderPrice providerPrice(Cells cells) {
        var amount = cells.optional("service_price", UsageRows::price);
        boolean perCall =
                requireNonNullElse(cells.optional("service_per", text -> CellRules.keyword(text, PER_CALL)), false);
        return amount == null && !perCall ? ProviderPrice.UNKNOWN : new ProviderPrice(amount, perCall);
    }

    private static Amount price(String text) {
        var euros = Figures.decimal(text).stripTrailingZeros();
        if (euros.scale() > 6 || euros.compareTo(HIGHEST_PRICE) > 0) {
            throw CellRules.refusal(
                    text, "is not a price of up to " + HIGHEST_PRICE + " euros with up to six decimals");
        }
        return Amount.of(euros);
    }
}
