package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.month.Bucket;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where one meter stands.
 *
 * @param usable what is left; of the EU limit never more than the data that is left
 * @param until the last day on which any of it counts
 */
public record AllowanceStanding(Standing standing, long usable, LocalDate until) {
    /** Without the passes and add-ons that do not count now. */
    public static List<AllowanceStanding> all(MonthStatus status) {
        return status.terms().stocks().stream()
                .map(stock -> of(status, stock))
                .filter(meter -> meter.granted() > 0
                        || meter.stock().buckets().stream().anyMatch(bucket -> bucket.source() == Source.PACKAGE))
                .toList();
    }

    /** The one that a glance is about: data at home, or else the first. */
    public static Optional<AllowanceStanding> main(MonthStatus status) {
        return all(status).stream()
                .filter(meter -> !meter.stock().isEuLimit())
                .min(Comparator.comparing(meter -> !meter.stock().isDataAtHome()));
    }

    public static Optional<AllowanceStanding> of(MonthStatus status, Allowance allowance) {
        return status.terms().stock(allowance).map(stock -> of(status, stock));
    }

    public static AllowanceStanding of(MonthStatus status, Stock stock) {
        var standing = status.balance().standing(stock, status.present());
        long usable = stock.isEuLimit()
                ? Math.min(standing.left(), status.balance().left(Allowance.DATA, status.present()))
                : standing.left();
        var until = standing.shares().stream()
                .map(Standing.Share::bucket)
                .map(bucket -> bucket.source() == Source.PASS
                        ? BillingTime.day(bucket.until().minusMillis(1))
                        : status.terms().lastDay())
                .max(Comparator.naturalOrder())
                .orElse(status.terms().lastDay());
        return new AllowanceStanding(standing, usable, until);
    }

    public Stock stock() {
        return standing.stock();
    }

    public Allowance allowance() {
        return stock().allowance();
    }

    /** Data that is paid by the started GB is no allowance, and counts in neither this nor {@link #used}. */
    public long granted() {
        return standing.size() - started().map(Standing.Share::size).orElse(0L);
    }

    public long used() {
        return standing.used() - started().map(Standing.Share::used).orElse(0L);
    }

    public Optional<Standing.Share> started() {
        return standing.shares().stream()
                .filter(share -> share.bucket().source() == Source.STARTED)
                .findFirst();
    }

    public boolean isUnlimited() {
        return standing.isUnlimited();
    }

    public boolean isCarriedOver() {
        return stock().buckets().stream().anyMatch(Bucket::isCarriedOver);
    }

    /** Of the allowance itself, whatever else cuts it short. */
    public Level level() {
        return isUnlimited() ? Level.FINE : Level.of(used(), granted());
    }

    /** As {@link #level}, but of what can still be used. It takes no account of {@link #usableSize}. */
    public Level usableLevel() {
        return isCutShortByData() && !isUnlimited() ? Level.of(granted() - usable, granted()) : level();
    }

    /** What {@link #usable} is a part of. An EU limit of 33 GB counts as 11 GB where the line has only 11 GB of data. */
    public long usableSize(MonthStatus status) {
        return stock().isEuLimit()
                ? of(status, Allowance.DATA)
                        .map(data -> Math.min(standing.size(), data.standing.size()))
                        .orElse(standing.size())
                : standing.size();
    }

    /** The level of {@link #usable} within {@link #usableSize}, which is what a meter shows. */
    public Level usableLevel(MonthStatus status) {
        long size = usableSize(status);
        return isUnlimited() ? Level.FINE : Level.of(size - usable, size);
    }

    public boolean isCutShortByData() {
        return usable < standing.left();
    }

    /** "After that, €0.10 per minute", the throttled speed, a stop, or the refill that books itself. */
    public Phrase afterwards(MonthStatus status) {
        var tariff = status.tariff();
        var automatic = standing.autoRefill();
        if (isUnlimited()) {
            return texts -> "";
        }
        if (!stock().scope().isGeneral()) {
            return ordinaryPrice(status);
        }
        if (automatic != null) {
            return Phrase.under(
                    tariff,
                    words -> words.texts()
                            .get(
                                    "control.afterwards.automatic",
                                    words.refill(automatic.refill()),
                                    automatic.refill().price()));
        }
        if (allowance() == Allowance.DATA && !tariff.chargesForHomeData()) {
            var kbit = tariff.included().throttledKbit();
            if (kbit != null) {
                return Phrase.of("control.afterwards.throttled", kbit);
            }
            return tariff.included().stops() ? Phrase.of("control.afterwards.stopped") : texts -> "";
        }
        var prices = stock().isEuLimit()
                ? Stream.ofNullable(status.terms().euSurcharge())
                : Stream.of(Item.CALL, Item.SMS, Item.DATA)
                        .filter(allowance()::paysFor)
                        .flatMap(item -> Stream.ofNullable(tariff.home().of(item)));
        var listed = prices.toList();
        return Phrase.under(
                tariff,
                words -> listed.isEmpty()
                        ? ""
                        : words.texts()
                                .of(
                                        "control.afterwards",
                                        allowance(),
                                        words.price(listed.getFirst()),
                                        words.price(listed.getLast())));
    }

    /** Of some use within the scope, once nothing is left. */
    private Phrase ordinaryPrice(MonthStatus status) {
        var scope = stock().scope();
        var byCode = Comparator.comparing(Country::code);
        var country = scope.in().stream().min(byCode).orElse(Country.HOME);
        var called = scope.to().stream()
                .min(byCode)
                .map(to -> new Destination(Destination.Kind.FOREIGN, "+", to))
                .orElse(Destination.anyIn(Country.HOME));
        var item = Stream.of(Item.CALL, Item.SMS, Item.DATA)
                .filter(allowance()::paysFor)
                .findFirst()
                .orElseThrow();
        var use = Use.first(item.service(), Direction.OUT, item == Item.DATA ? Destination.NONE : called, country);
        var priced = status.balance()
                                .usedUp(status.present())
                                .append(use.at(status.present()))
                                .outcome()
                        instanceof Charge charge
                ? charge.part(Part.Priced.class)
                : Optional.<Part.Priced>empty();
        var kind = item == Item.SMS ? Allowance.SMS : Allowance.MINUTES;
        return priced.map(price -> Phrase.under(
                        status.tariff(),
                        words -> words.texts().of("control.afterwards", kind, words.rate(price.rate()))))
                .orElse(Phrase.of("control.afterwards.ordinary"));
    }

    /** Whether anything can be booked that adds to it at once. */
    public boolean canBeToppedUp(MonthStatus status) {
        return (stock().scope().isGeneral()
                        && !RefillOffer.of(status, allowance()).isEmpty())
                || PackOffer.all(status).stream()
                        .anyMatch(offer -> offer.from().equals(status.present())
                                && offer.pack().quota().allowance() == allowance()
                                && offer.pack().quota().scope().equals(stock().scope()));
    }
}
