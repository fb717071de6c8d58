package at.tarifblick.rating.pairs;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.BillItem;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.ContractEvent;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a tariff can do to a month. Each is recognised by its effect, so a key that no record reaches does not count. */
enum Construct {
    FIRST_MONTHS(month ->
            !month.balance().terms().monthlyFee().equals(month.balance().terms().regularFee())),
    PART_MONTH(month -> month.balance().terms().activeDays().size()
            < month.balance().terms().month().lengthOfMonth()),
    TARIFF_CHANGE(month -> month.balance().terms().tariff().id().equals(RandomTariff.OTHER_ID)),
    ACTIVATION(billed(Bill.Kind.ACTIVATION)),
    YEARLY_FEE(billed(Bill.Kind.YEARLY_FEE)),
    ONE_OFF_FEE(billed(Bill.Kind.ONE_OFF_FEE)),
    FIXED_DISCOUNT(item(item -> item.line().kind() == Bill.Kind.DISCOUNT && item.percentOff() == null)),
    PERCENT_DISCOUNT(item(item -> item.percentOff() != null)),
    MINUTES_CREDIT(billed(Bill.Kind.UNUSED_MINUTES_CREDIT)),
    GOODWILL(billed(Bill.Kind.GOODWILL_CREDIT)),
    REFILL(month ->
            !month.balance().terms().events(ContractEvent.RefillBooked.class).isEmpty()),
    AUTOMATIC_REFILL(part(Part.Refilled.class::isInstance)),
    PACKAGE(part(part -> part instanceof Part.Covered covered && covered.allowance() != Allowance.EU_DATA)),
    POOL(month -> month.balance().tally().used(Allowance.MINUTES_OR_SMS) > 0),
    FURTHER_UNITS(
            part(part -> part instanceof Part.Drawn drawn && drawn.reference().startsWith("further"))),
    ADD_ON(drawn(Source.ADD_ON)),
    PASS(drawn(Source.PASS)),
    UNLIMITED_PACK(month -> month.balance().terms().bookings().stream()
            .anyMatch(booking -> booking.pack().quota().isUnlimited())),
    CARRY_OVER(drawn(Source.CARRIED_OVER)),
    STARTED_UNIT(priced(Part.Basis.STARTED)),
    STOP(part(Part.Stopped.class::isInstance)),
    THROTTLE(part(part -> part instanceof Part.Throttled throttled && throttled.volume() > 0)),
    DATA_LIMIT(part(part -> part instanceof Part.Waived waived && waived.limit() != Limit.PERSONAL)),
    SLOWED_AT_OWN_LIMIT(part(part -> part instanceof Part.Waived waived && waived.limit() == Limit.PERSONAL)),
    ROAMING(priced(Part.Basis.ROAMING)),
    DEARER_ZONE(priced(Part.Basis.DEARER_ZONE)),
    EU_SURCHARGE(priced(Part.Basis.EU_SURCHARGE)),
    FAIR_USE_SURCHARGE(priced(Part.Basis.FAIR_USE_SURCHARGE)),
    CEILING(priced(Part.Basis.CEILING)),
    LONGEST_CALL(part(Part.Shortened.class::isInstance)),
    NO_PRICE(month -> month.entries().stream().anyMatch(entry -> entry.outcome() == Held.NO_PRICE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<RatedMonth> effect;

    Construct(Predicate<RatedMonth> effect) {
        this.effect = effect;
    }

    static List<String> in(List<RatedMonth> months) {
        return Stream.of(values())
                .filter(construct -> months.stream().anyMatch(construct.effect))
                .map(Construct::name)
                .toList();
    }

    private static Predicate<RatedMonth> billed(Bill.Kind kind) {
        return item(item -> item.line().kind() == kind);
    }

    private static Predicate<RatedMonth> item(Predicate<BillItem> wanted) {
        return month -> month.balance().billItems().stream().anyMatch(wanted);
    }

    private static Predicate<RatedMonth> drawn(Source source) {
        return part(part -> part instanceof Part.Drawn drawn && drawn.source() == source);
    }

    private static Predicate<RatedMonth> priced(Part.Basis basis) {
        return part(part -> part instanceof Part.Priced priced && priced.basis() == basis);
    }

    private static Predicate<RatedMonth> part(Predicate<Part> wanted) {
        return month -> month.entries().stream()
                .anyMatch(entry -> entry.outcome() instanceof Charge charge
                        && charge.parts().stream().anyMatch(wanted));
    }
}
