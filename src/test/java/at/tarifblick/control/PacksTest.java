package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Amendments;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class PacksTest {
    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);
    private Packs packs;
    private Line line;

    @BeforeEach
    void enrol() {
        portal.clock.set("2026-04-16T09:00");
        packs = portal.get(Packs.class);
        line = portal.line("sample-light", "Sample", "2026-01-01");
    }

    @Test
    void dataStopsAtTheVolumeUntilAnAddOnIsBookedOnce() {
        line.use(megabytes(9000));
        assertThat(line.authorise(megabytes(1))).isEqualTo("data-used-up");
        assertThat(line.orders()).containsExactly("block data-home", "block data-eu");

        var offer = offer("data-3gb", null);
        Runnable book = () -> packs.book(line.owner(), offer);
        assertThat(Race.of(book, book)).containsExactly("already-booked");

        assertThat(line.authorise(megabytes(1))).isEqualTo("allowed");
        assertThat(line.orders()).endsWith("add-on true", "unblock data-home", "unblock data-eu");
        assertThat(line.notices()).containsExactly("Data: used up", "Add-on booked: 3 GB of data");
        assertThat(List.of(line.total(), line.total("2026-05"))).containsExactly("22.99", "25.99");
        assertThat(PackOffer.all(line.status()))
                .extracting(each -> each.pack().id())
                .containsExactly("swiss-week");
    }

    @Test
    void aCancelledAddOnEndsWithTheMonthAndGoesOnWithoutAGapIfBookedAgain() {
        var offer = offer("data-3gb", null);
        packs.book(line.owner(), offer);

        packs.cancel(line.owner(), line.id(), "data-3gb", offer.from());
        packs.cancel(line.owner(), line.id(), "data-3gb", offer.from());
        assertThat(List.of(line.total(), line.total("2026-05"))).containsExactly("22.99", "19.99");

        packs.book(line.owner(), offer("data-3gb", null));
        assertThat(List.of(line.total(), line.total("2026-05"))).containsExactly("22.99", "25.99");
        assertThat(line.orders()).containsExactly("add-on true", "add-on false", "add-on true");
        assertThat(PackOffer.all(line.status()))
                .as("it goes on, so it cannot be booked a third time")
                .noneMatch(open -> open.pack().id().equals("data-3gb"));
    }

    @Test
    void aPassForTheDayOfTravelLiftsTheBlockOnlyWhileItLasts() {
        line.use(megabytes(7).in("CH"));
        packs.book(line.owner(), offer("swiss-week", LocalDate.of(2026, 4, 20)));
        assertThat(line.authorise(megabytes(1).in("CH"))).isEqualTo("data-limit-abroad");

        at("2026-04-20T00:01");
        assertThat(line.use(megabytes(500).in("CH")).authorise(megabytes(1).in("CH")))
                .isEqualTo("allowed");
        assertThat(line.authorise(megabytes(1).in("US"))).isEqualTo("data-limit-abroad");
        assertThatThrownBy(() -> packs.cancel(line.owner(), line.id(), "swiss-week", TestClock.at("2026-04-20T00:00")))
                .hasMessageContaining("has begun");

        at("2026-04-27T00:01");
        assertThat(line.orders())
                .containsExactly(
                        "block data-outside-eu", "pass true", "unblock data-outside-eu", "block data-outside-eu");
        assertThat(line.total()).isEqualTo("89.89");
    }

    @Test
    void aPassThatIsCancelledBeforeItBeginsCostsNothingAndCanBeBookedAgain() {
        var day = LocalDate.of(2026, 5, 2);
        packs.book(line.owner(), offer("swiss-week", day));
        packs.cancel(line.owner(), line.id(), "swiss-week", BillingTime.startOf(day));
        assertThat(line.total("2026-05")).isEqualTo("19.99");

        packs.book(line.owner(), offer("swiss-week", day));
        assertThat(line.total("2026-05")).isEqualTo("29.89");
        assertThatThrownBy(() -> packs.book(
                        portal.line("sample-light", "Other", "2026-01-01").owner(), offer("swiss-week", null)))
                .isInstanceOf(Unavailable.class);
    }

    @Test
    void aLateRecordTakesFromAPassWhatTheNextMonthThenLacks() {
        portal.clock.set("2026-04-28T18:00");
        packs.book(line.owner(), offer("swiss-week", null));
        portal.clock.set("2026-05-03T10:00");
        line.use(megabytes(25).in("CH"));
        assertThat(line.total()).isEqualTo("19.99");

        line.useAt("2026-04-29T10:00", megabytes(1000).in("CH"));

        assertThat(line.total()).as("one MB beyond the pass").isEqualTo("29.89");
    }

    @Test
    void aRefillBooksItselfIsToldOnceAndStopsAtItsMost() {
        var refills = portal.get(Refills.class);
        var own = portal.line(Sheets.LIWEST);
        var pack = own.status().tariff().refills().pack("data-1000").orElseThrow();
        refills.automate(own.owner(), own.id(), pack, 2);

        own.use(megabytes(60_500), megabytes(1000));
        own.useAt("2026-04-16T09:00:30", megabytes(500));
        assertThat(own.total()).isEqualTo("27.80");
        assertThat(own.orders()).containsExactly("refill data-1000", "refill data-1000");
        assertThat(own.notices())
                .filteredOn(title -> title.contains("automatically"))
                .hasSize(2);

        refills.stopAutomatic(own.owner(), own.id(), Allowance.DATA);
        portal.clock.advance(Duration.ofSeconds(1));
        refills.automate(own.owner(), own.id(), pack, 2);
        assertThat(own.use(megabytes(100)).total())
                .as("switching it on again begins no new count")
                .isEqualTo("28.80");
        assertThatThrownBy(() -> refills.automate(
                        own.owner(), own.id(), new Refill("data-1000", Allowance.DATA, 1000, Money.of("1")), 2))
                .isInstanceOf(Refused.class);
    }

    @Test
    void aPassIsOfferedForTheNextSixtyDaysWithinTheContract() {
        var status = line.status();
        var pass = status.tariff().refills().extra("swiss-week").orElseThrow();
        assertThat(Stream.of(-1, 0, 60, 61))
                .extracting(days -> PackOffer.of(status, pass, status.today().plusDays(days))
                        .isPresent())
                .containsExactly(false, true, true, false);
        assertThat(PackOffer.all(status))
                .extracting(PackOffer::due, PackOffer::quantity, PackOffer::until)
                .as("half of April; a week")
                .containsExactly(
                        tuple(Money.of("3"), 1536 * Volume.MB, null),
                        tuple(Money.of("9.90"), 1024 * Volume.MB, TestClock.at("2026-04-23T09:00")));

        portal.get(Amendments.class).end(Actor.SYSTEM, line.id(), LocalDate.of(2026, 4, 30));
        assertThat(PackOffer.of(line.status(), pass, LocalDate.of(2026, 5, 1))).isEmpty();
    }

    @Test
    void anOfferDoesNotOutliveItsDay() {
        var offers = PackOffer.all(line.status());
        portal.clock.set("2026-04-17T09:00");

        assertThat(offers)
                .extracting(offer -> refusalOf(() -> packs.book(line.owner(), offer)))
                .containsOnly("offer-outdated");
    }

    @Test
    void theNetworkAndTheCustomerAreToldWhatAPassHoldsWhereAndWhen() {
        packs.book(line.owner(), offer("swiss-week", LocalDate.of(2026, 4, 20)));

        assertThat(line.webhooks().stream().filter(order -> !order.isNotice()))
                .singleElement()
                .extracting(Network.Order::body)
                .asString()
                .contains(
                        "\"units\":1024",
                        "\"countries\":[\"CH\"]",
                        "\"from\":\"2026-04-19T22:00:00Z\"",
                        "\"until\":\"2026-04-26T22:00:00Z\"");
        assertThat(line.audited())
                .last()
                .asString()
                .startsWith("Pass booked: Swiss week (1 GB of data), €9.90")
                .contains("27 April");

        packs.cancel(line.owner(), line.id(), "swiss-week", TestClock.at("2026-04-20T00:00"));
        assertThat(line.audited()).endsWith("Cancelled before it began: Swiss week (1 GB of data)");
    }

    @Test
    void eachPassHasWarningsOfItsOwn() {
        for (var day : List.of("2026-04-16", "2026-04-24")) {
            portal.clock.set(day + "T09:00");
            packs.book(line.owner(), offer("swiss-week", null));
            line.use(megabytes(900).in("CH"));
        }

        assertThat(line.notices()).filteredOn("Swiss week: 80% used"::equals).hasSize(2);
    }

    private PackOffer offer(String id, LocalDate day) {
        var status = line.status();
        return PackOffer.of(status, status.tariff().refills().extra(id).orElseThrow(), day)
                .orElseThrow();
    }

    private void at(String time) {
        portal.clock.set(time);
        portal.get(CostWatch.class).turnTheMonth();
    }

    @Test
    void aMeterNamesThePriceAfterItAndEachStartedGigabyteIsTold() {
        packs.book(line.owner(), offer("swiss-week", null));
        var status = line.status();
        assertThat(AllowanceStanding.all(status))
                .filteredOn(meter -> !meter.stock().scope().isGeneral())
                .map(meter -> meter.afterwards(status).label().english())
                .containsExactly("After that, €0.228 per minute.", "After that, €9.90 per MB.");

        assertThat(portal.line("sample-pool", "Sample", "2026-01-01")
                        .use(megabytes(3100), megabytes(100), megabytes(1000))
                        .notices())
                .containsExactly(
                        "Data: used up", "Extra data: 1 GB started this month", "Extra data: 2 GB started this month");
    }

    @Test
    void moreIsOfferedOnlyWhileSomethingCanBeBooked() {
        packs.book(line.owner(), offer("data-3gb", null));
        var status = line.use(megabytes(12_000)).status();

        assertThat(AllowanceStanding.of(status, Allowance.DATA).orElseThrow().canBeToppedUp(status))
                .isFalse();
        assertThat(line.mails().getLast().text())
                .contains("werden Daten gestoppt")
                .doesNotContain("buchen");
    }
}
