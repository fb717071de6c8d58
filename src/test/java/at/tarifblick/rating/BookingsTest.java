package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.ABROAD;
import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.billLines;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.lastCharge;
import static at.tarifblick.OwnTariff.pack;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.OwnTariff.terms;
import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.AutoRefill;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.terms.ContractEvent.AutoRefillSet;
import at.tarifblick.rating.terms.ContractEvent.PackBooked;
import at.tarifblick.rating.terms.ContractEvent.PackEnded;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Volume;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** When add-ons, passes and refills count, and what the meters make of them. */
class BookingsTest {
    private static final String SHOP = PLAIN + ABROAD + """
add-ons: [{id: extra, data: 310 MB, monthly: 3.10}]
passes:
  - {id: swiss, name: Swiss, data: 100 MB, in: CH, days: 7, price: 9}
  - {id: alps, name: Alps, data: 100 MB, in: [CH, IT], days: 1, price: 5}
refills:
  offered-from-percent: 80
  packs: [{id: more, data: 500 MB, price: 2}, {id: talk, minutes: 10, price: 1}]
""";
    private static final Pack EXTRA = pack(SHOP, "extra");
    private static final Pack SWISS = pack(SHOP, "swiss");
    private static final Refill MORE = new Refill("more", Allowance.DATA, 500, Money.of("2"));
    private static final Refill TALK = new Refill("talk", Allowance.MINUTES, 10, Money.of("1"));

    @Test
    void aCancellationEndsItsOwnBookingAloneAndAtItsStartTakesItBack() {
        var contract = OWN.with(new PackBooked(day(1), EXTRA))
                .with(new PackBooked(day(1), SWISS))
                .with(new PackBooked(day(2), EXTRA))
                .with(new PackBooked(day(3), EXTRA))
                .with(new PackEnded(day(3), "extra", day(3)))
                .with(new PackEnded(day(5), "extra", day(1)))
                .with(new PackEnded(day(20), "swiss", day(1)));

        assertThat(Booking.of(contract))
                .containsExactly(
                        new Booking(EXTRA, day(1), day(5)),
                        new Booking(SWISS, day(1), day(8)),
                        new Booking(EXTRA, day(2), Instant.MAX));
        assertThat(Stream.of(0, 1, 4, 5))
                .extracting(each -> Booking.of(contract).getFirst().holdsAt(day(each)))
                .containsExactly(false, true, true, false);
    }

    @Test
    void aChangeOfTariffEndsAnAddOnButNotAPass() {
        var contract = OWN.with(new PackBooked(day(30), EXTRA))
                .with(new PackBooked(day(30), SWISS))
                .with(new ContractEvent.TariffChanged(day(32), "own"));

        assertThat(Booking.of(contract))
                .extracting(Booking::until)
                .containsExactly(day(32), day(30).plus(Duration.ofDays(7)));
        assertThat(terms(SHOP, contract, MARCH.plusMonths(1)).bookings())
                .extracting(Booking::pack)
                .containsExactly(SWISS);
        assertThat(terms(SHOP, contract, MARCH.minusMonths(1)).bookings()).isEmpty();
        assertThat(billLines(rate(SHOP, contract).balance()))
                .containsExactly("MONTHLY_FEE 10.00", "ADD_ON 0.20", "PASS 9.00");
    }

    @Test
    void aPassTakesWhatItHasUsedIntoTheNextMonthAndLeavesTheMetersWhenItEnds() {
        var contract = OWN.with(new PackBooked(day(30), SWISS));
        var march = RatedMonth.of(
                        terms(SHOP, contract, MARCH),
                        List.of(megabytes(30).in("CH").at(day(31), "r")))
                .balance();
        var april = new Balance(terms(SHOP, contract, MARCH.plusMonths(1)), Tally.openingWith(march.closing()));
        var swiss = april.terms().stocks().getLast();

        assertThat(march.closing().asMap().values()).containsExactly(-30 * Volume.MB);
        assertThat(april.standing(swiss, day(33)))
                .extracting(Standing::size, Standing::used, Standing::left)
                .containsExactly(100 * Volume.MB, 30 * Volume.MB, 70 * Volume.MB);
        assertThat(march.standing(swiss, day(29)).shares()).isEmpty();
        assertThat(april.standing(swiss, day(38)).shares()).isEmpty();
    }

    @Test
    void whereDataHasNoPriceAPassCoversItUntilItIsEmpty() {
        var contract = OWN.with(new PackBooked(day(10), SWISS));

        assertThat(charges(rate(
                        SHOP,
                        contract,
                        megabytes(100).in("CH"),
                        megabytes(1).in("CH"),
                        megabytes(0).in("US"))))
                .containsExactly("0.000000", "NO_PRICE", "NO_PRICE");
    }

    @Test
    void theNarrowerPassIsUsedFirstAndItsDataIsNotCountedAgainstTheEuLimit() {
        var lines = SHOP.replace(
                "roaming:\n",
                "roaming:\n  eu-data: [{from: 2026-01-01, limit-mb: 10, surcharge: 0.01 per MB in 1 kB steps}]\n");
        var contract = OWN.with(new PackBooked(day(10), pack(SHOP, "alps"))).with(new PackBooked(day(10), SWISS));

        assertThat(lastCharge(rate(lines, contract, megabytes(1).in("CH")))
                        .part(Part.Drawn.class)
                        .orElseThrow()
                        .reference())
                .isEqualTo("swiss");
        assertThat(charges(rate(lines, contract, megabytes(115).in("IT")))).containsExactly("0.050000");
        assertThat(new Scope(Set.of(new Country("CH")), Set.of(new Country("DE"), new Country("IT"))).width())
                .isEqualTo(3);
    }

    @Test
    void anAutomaticRefillHoldsUntilTheNextSettingOfItsOwnKind() {
        var contract = OWN.with(new AutoRefillSet(day(2), MORE, 1))
                .with(new AutoRefillSet(day(3), TALK, 1))
                .with(new AutoRefillSet(day(20), MORE, 0));
        var fresh = rate(SHOP, contract).balance();
        var data = fresh.terms().stock(Allowance.DATA).orElseThrow();

        assertThat(fresh.terms().autoRefills())
                .extracting(AutoRefill::refill, AutoRefill::until)
                .containsExactly(tuple(MORE, day(20)), tuple(TALK, Instant.MAX));
        assertThat(Stream.of(1, 2, 19, 20))
                .extracting(each -> fresh.standing(data, day(each)).autoRefill() != null)
                .containsExactly(false, true, true, false);

        var spent = rate(SHOP, contract, megabytes(1524), megabytes(512));
        assertThat(spent.balance().standing(data, day(11)).autoRefill()).isNull();
        assertThat(charges(spent)).containsExactly("0.000000", "5.000000");
        assertThat(lastCharge(spent).part(Part.Refilled.class)).isEmpty();
    }

    @Test
    void withoutASettingAtItsTimeARecordPaysForWhatIsBeyondTheVolume() {
        assertThat(charges(rate(SHOP, OWN.with(new AutoRefillSet(day(20), MORE, 1)), megabytes(2048))))
                .containsExactly("10.000000");
    }

    @Test
    void aRefillIsOfferedFromEightyPercentOfTheOwnUnits() {
        assertThat(rate(SHOP, OWN).balance().refillThreshold(Allowance.MINUTES)).isEqualTo(80 * 60);
        assertThat(Stream.of(79, 80))
                .extracting(minutes ->
                        rate(SHOP, OWN, call(MOBILE, minutes * 60L)).balance().offersRefill(Allowance.MINUTES))
                .containsExactly(false, true);
        assertThat(rate(PLAIN, OWN, call(MOBILE, 6000)).balance().offersRefill(Allowance.MINUTES))
                .as("none is sold")
                .isFalse();
    }

    @Test
    void theGeneralMetersComeFirstAndOnlyThoseAreToppedUp() {
        var month = terms(
                SHOP.replace("minutes: 100, sms: 100", "minutes-or-sms: 100")
                        .replace(", {id: talk, minutes: 10, price: 1}", ""),
                OWN.with(new PackBooked(day(10), SWISS)),
                MARCH);

        assertThat(month.stocks())
                .extracting(
                        Stock::id,
                        Stock::name,
                        Stock::isEuLimit,
                        Stock::isDataAtHome,
                        stock -> stock.refillsIn(month.tariff()))
                .containsExactly(
                        tuple("minutes-or-sms", null, false, false, List.of()),
                        tuple("data", null, false, true, List.of(MORE)),
                        tuple("eu-data", null, true, false, List.of()),
                        tuple("swiss", new Label("Swiss", "Swiss"), false, false, List.of()));
    }

    @Test
    void minutesToACountryCoverCallsThatHaveNoPrice() {
        var lines = PLAIN.replace("data: 1 GB", "data: 1 GB, further: [{id: usa, name: USA, minutes: 1, to: US}]");
        var america = "+12015550123";

        assertThat(charges(rate(lines, OWN, call(america, 0), call(america, 60), call(america, 1))))
                .containsExactly("NO_PRICE", "0.000000", "NO_PRICE");
    }

    @Test
    void anSmsNeedsAWholeUnitOfAPool() {
        var lines = PLAIN.replace("minutes: 100, sms: 100", "minutes-or-sms: 1").replace("60/60", "30/1");

        assertThat(charges(rate(lines, OWN, call(MOBILE, 30), sms(MOBILE)))).containsExactly("0.000000", "0.100000");
    }

    @Test
    void usingUpLeavesOnlyWhatIsUnlimited() {
        var balance = rate(PLAIN.replace("minutes: 100", "minutes: unlimited"), OWN, sms(MOBILE))
                .balance();
        var empty = balance.usedUp(day(11));

        assertThat(balance.terms().allowances()).containsExactly(Allowance.SMS, Allowance.DATA, Allowance.EU_DATA);
        assertThat(balance.terms().allowances()).extracting(empty::left).containsOnly(0L);
        assertThat(empty.left(Allowance.MINUTES)).isEqualTo(Quota.UNLIMITED);
        assertThat(balance.terms().stocks())
                .extracting(stock -> empty.standing(stock, day(11)).isUnlimited())
                .containsExactly(true, false, false, false);
    }
}
