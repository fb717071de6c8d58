package at.tarifblick.api;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line as it stands in the running month. Whatever changes a line answers with it. */
record LineStanding(
        String subscriber,
        String customer,
        String month,
        String tariff,
        @JsonProperty("tariff_name") String tariffName,
        String start,
        @Nullable String end,
        boolean active,
        @Schema(description = "The month's bill so far") String total,
        @JsonProperty("newest_record") @Nullable String newestRecord,
        List<AllowanceLeft> allowances,
        List<CostLimit> limits,

        @Schema(description = "Those that are set") @Spelt(Bar.class)
        List<String> bars,

        @Schema(description = "What the network must block, by the scopes of the webhook block")
        List<String> blocks,

        @JsonProperty("throttled_kbit") @Nullable Integer throttledKbit,
        List<Offer> offers,
        List<BookedPack> booked,
        @JsonProperty("tariff_changes") List<TariffOption> tariffChanges,
        @JsonProperty("ordered_tariff") @Nullable String orderedTariff) {

    enum Kind {
        REFILL,
        ADD_ON,
        PASS
    }

    /** What is unlimited has no size, and nothing is left of it. */
    record AllowanceLeft(
            String id,
            String name,

            @Schema(allowableValues = {"bytes", "minutes", "sms", "minutes-or-sms"})
            String unit,

            @Nullable Long size,
            long used,
            @Nullable Long left,
            String until) {
        static AllowanceLeft of(AllowanceStanding meter, TariffWords words) {
            var kind = meter.allowance();
            boolean data = kind.measure() == Measure.VOLUME;
            long unit = data ? Volume.BYTE : kind.unit();
            return new AllowanceLeft(
                    meter.stock().id(),
                    words.name(meter.stock()),
                    data ? "bytes" : kind.id(),
                    meter.isUnlimited() ? null : meter.granted() / unit,
                    Math.ceilDiv(meter.used(), unit),
                    meter.isUnlimited() ? null : meter.usable() / unit,
                    meter.until().toString());
        }
    }

    record CostLimit(
            @Spelt(Limit.class) String limit,
            @Nullable String amount,
            String spent,
            @Spelt(Level.class) String level,
            @JsonProperty("can_continue") boolean canContinue) {
        static CostLimit of(LimitStanding standing) {
            return new CostLimit(
                    Keywords.of(standing.limit()),
                    Objects.toString(standing.amount(), null),
                    standing.spent().payable().toString(),
                    Keywords.of(standing.level()),
                    standing.canContinue());
        }
    }

    record Offer(String id, @Spelt(Kind.class) String kind, String name, String price) {}

    record BookedPack(String id, String from, @Nullable String until) {}

    record TariffOption(String tariff, String name, String from, String cost, boolean possible) {}

    static List<Offer> offers(MonthStatus status, Texts texts) {
        var words = new TariffWords(texts, status.tariff());
        return Stream.concat(
                        refillOffers(status)
                                .map(RefillOffer::refill)
                                .map(refill -> new Offer(
                                        refill.id(),
                                        Keywords.of(Kind.REFILL),
                                        words.refill(refill),
                                        refill.price().toString())),
                        PackOffer.all(status).stream()
                                .map(PackOffer::pack)
                                .map(pack -> new Offer(
                                        pack.id(),
                                        Keywords.of(pack.isPass() ? Kind.PASS : Kind.ADD_ON),
                                        words.quota(pack.quota()),
                                        pack.price().toString())))
                .toList();
    }

    static Stream<RefillOffer> refillOffers(MonthStatus status) {
        return Stream.of(Allowance.values()).flatMap(kind -> RefillOffer.of(status, kind).stream());
    }
}
