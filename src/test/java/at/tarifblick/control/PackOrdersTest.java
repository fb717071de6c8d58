package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Successors.newOwner;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.selfservice.Purchases;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The network hears of a pack's end, whatever ends it. It is 16 April 2026. */
@Tag("database")
class PackOrdersTest {
    private static final Actor BOSS = Actor.SYSTEM.because("A test");
    private static final String BOOKED = "\"from\":\"2026-04-16T07:00:00Z\"";
    private static final String UNTIL_MAY = "\"until\":\"2026-04-30T22:00:00Z\"";

    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);
    private final Corrections corrections = portal.get(Corrections.class);
    private Line line;

    @BeforeEach
    void enrol() {
        portal.clock.set("2026-04-16T09:00");
        line = portal.line("sample-light", "Sample", "2026-01-01");
    }

    @Test
    void aChangeOfTariffEndsAnAddOnAndWithdrawingTheChangeBringsItBack() {
        book("data-3gb");
        var changes = portal.get(TariffChanges.class);
        changes.order(
                line.owner(),
                line.id(),
                changes.options(line.subscription()).stream()
                        .filter(option -> option.target().id().equals("sample-pool"))
                        .findFirst()
                        .orElseThrow());

        assertThat(line.orders()).containsExactly("add-on true", "add-on false");
        assertThat(ordersOf(line).getLast().body()).contains(BOOKED, UNTIL_MAY);

        withdrawLastPurchase(line);
        at("2026-05-01T00:01");
        assertThat(line.orders()).containsExactly("add-on true", "add-on false", "add-on true");
        assertThat(ordersOf(line).getLast().body()).contains(BOOKED).doesNotContain("until");
    }

    @Test
    void twoPassesForOneDayAreTwoBookings() {
        var pass = line.status().tariff().refills().extra("swiss-week").orElseThrow();
        var packs = portal.get(Packs.class);
        for (int time = 0; time < 3; time++) {
            packs.book(
                    line.owner(),
                    PackOffer.of(line.status(), pass, LocalDate.of(2026, 4, 20)).orElseThrow());
        }
        packs.cancel(
                line.owner(),
                line.id(),
                pass.id(),
                Packs.open(line.status()).getFirst().from());
        at("2026-04-20T09:00");

        assertThat(ordersOf(line).stream()
                        .map(order -> order.json().get("from").asString())
                        .distinct())
                .hasSize(3);
        assertThat(line.use(Uses.megabytes(2048).in("CH")).total())
                .as("19.99, and two passes of 1 GB at 9.90")
                .isEqualTo("39.79");
    }

    @Test
    void aPassIsShownOnlyUntilTheLineEnds() {
        corrections.apply(BOSS, line.id(), new Correction.End(LocalDate.of(2026, 4, 18)));
        var end = TestClock.at("2026-04-19T00:00");

        assertThat(PackOffer.all(line.status()))
                .filteredOn(offer -> offer.pack().isPass())
                .extracting(PackOffer::until)
                .containsExactly(end);
        book("swiss-week");
        assertThat(Packs.open(line.status())).extracting(Booking::until).containsExactly(end);
    }

    @Test
    void anAddOnCancelledInTheLinesLastMonthStaysCancelledWhenTheLineGoesOn() {
        book("data-3gb");
        corrections.apply(BOSS, line.id(), new Correction.End(LocalDate.of(2026, 4, 30)));
        var booking = Packs.open(line.status()).getFirst();
        portal.get(Packs.class).cancel(line.owner(), line.id(), "data-3gb", booking.from());
        corrections.apply(BOSS, line.id(), new Correction.Reopen());
        at("2026-05-02T09:00");

        assertThat(Packs.open(line.status())).isEmpty();
    }

    @Test
    void aNewOwnerEndsAnAddOn() {
        book("data-3gb");
        var bought = newOwner(line, "2026-05", portal.line("sample-pool", "Sample Buyer", "2026-01-01"));
        at("2026-05-01T00:01");

        assertThat(line.orders())
                .filteredOn(order -> order.startsWith("add-on"))
                .containsExactly("add-on true", "add-on false");
        assertThat(ordersOf(line).get(1).body()).contains(BOOKED, UNTIL_MAY);
        assertThat(bought.total()).isEqualTo("19.99");
    }

    @Test
    void aRefillThatStaffWithdrawIsTakenBackWhole() {
        var own = portal.line(Sheets.LIWEST).use(megabytes(50_000));
        own.book("data-1000");

        long refill = portal.get(Subscriptions.class)
                .history(BOSS, own.id())
                .getLast()
                .id();
        corrections.apply(BOSS, own.id(), new Correction.WithdrawEvent(refill));

        assertThat(own.orders()).containsExactly("refill data-1000", "refill false data-1000");
        assertThat(ordersOf(own).getFirst().json().propertyNames())
                .containsExactlyInAnyOrder("id", "type", "subscriber", "time", "refill", "allowance", "units", "until");
        assertThat(ordersOf(own).getLast().body())
                .contains("\"units\":-1000", "\"allowance\":\"data\"", "\"until\":\"2026-04-30\"");
    }

    @Test
    void aRefillThatTheCustomerWithdrawsLosesItsUnusedUnits() {
        var own = portal.line(Sheets.LIWEST).use(megabytes(60_000));
        own.book("data-1000");
        own.use(megabytes(400));

        withdrawLastPurchase(own);

        assertThat(ordersOf(own))
                .extracting(order -> order.json().get("units").asLong())
                .containsExactly(1000L, -600L);
        assertThat(own.total()).as("20.00, and four tenths of 3.90").isEqualTo("21.56");
    }

    @Test
    void anAutomaticRefillIsTakenBackWithTheRecordThatBookedIt() {
        var own = portal.line(Sheets.LIWEST);
        portal.get(Refills.class)
                .automate(
                        own.owner(),
                        own.id(),
                        own.status().tariff().refills().pack("data-1000").orElseThrow(),
                        2);
        own.report(megabytes(60_500).at(portal.clock.advance(Duration.ofMinutes(1)), "wrong"));

        corrections.apply(BOSS, own.id(), new Correction.VoidRecord("wrong"));

        assertThat(own.orders()).containsExactly("refill data-1000", "refill false data-1000");
    }

    @Test
    void aRefillAfterACorrectedEndIsNeitherBilledNorLeftInTheNetwork() {
        portal.clock.set("2026-04-24T09:00");
        var own = portal.line(Sheets.LIWEST).use(megabytes(50_000));
        own.book("data-1000");

        corrections.apply(BOSS, own.id(), new Correction.End(LocalDate.of(2026, 4, 1)));

        assertThat(own.total()).as("one day of 30").isEqualTo("0.67");
        assertThat(own.orders()).containsExactly("refill data-1000", "refill false data-1000", "block all");

        corrections.apply(BOSS, own.id(), new Correction.Reopen());
        assertThat(own.total()).isEqualTo("23.90");
        assertThat(own.orders().stream().skip(3)).containsExactly("refill data-1000", "unblock all");
    }

    @Test
    void anAddOnLapsesWhileTheTariffIsCorrectedToOneWithoutItButAPassStays() {
        book("data-3gb");
        book("swiss-week");

        corrections.apply(BOSS, line.id(), new Correction.OtherTariff("sample-pool", null));

        assertThat(List.of(line.total(), line.total("2026-05")))
                .as("9.99, and the pass")
                .containsExactly("19.89", "9.99");
        assertThat(line.orders()).containsExactly("add-on true", "pass true", "add-on false");

        corrections.apply(BOSS, line.id(), new Correction.OtherTariff("sample-light", null));
        assertThat(line.total("2026-05")).isEqualTo("25.99");
        assertThat(line.orders().stream().skip(3)).containsExactly("add-on true");
    }

    private void book(String packId) {
        var status = line.status();
        portal.get(Packs.class)
                .book(
                        line.owner(),
                        PackOffer.of(
                                        status,
                                        status.tariff().refills().extra(packId).orElseThrow(),
                                        null)
                                .orElseThrow());
    }

    private void withdrawLastPurchase(Line of) {
        var purchases = portal.get(Purchases.class);
        purchases.withdraw(
                of.owner(), purchases.open(of.owner(), of.subscription()).getFirst());
    }

    private static List<Network.Order> ordersOf(Line of) {
        return of.webhooks().stream().filter(order -> !order.isNotice()).toList();
    }

    private void at(String time) {
        portal.clock.set(time);
        portal.get(CostWatch.class).turnTheMonth();
    }
}
