package at.tarifblick.contract;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static at.tarifblick.support.Successors.newNumber;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.CostWatch;
import at.tarifblick.control.FairUseCase.Stage;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.identity.SignIn;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A new number changes nothing else. The prices are those of the sample tariffs, and of LIWEST. */
@Tag("database")
class NewNumberTest {
    private static final long GB = 1024;
    private static final Actor BOSS = Actor.SYSTEM.because("A test");

    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);
    private final Corrections corrections = portal.get(Corrections.class);
    private final Packs packs = portal.get(Packs.class);

    @BeforeEach
    void beginInMarch() {
        portal.clock.set("2026-03-10T10:00");
    }

    @Test
    void carriedOverDataGoesOnAndFollowsALateRecordOfTheOldNumber() {
        var old = portal.line("sample-rollover", "Sample", "2026-03-01").use(megabytes(40 * GB));
        var next = newNumber(old, "2026-04");
        at("2026-04-10T10:00");

        assertThat(next.use(megabytes(60 * GB)).total())
                .as("50 GB, and 10 GB from March")
                .isEqualTo("14.90");

        old.useAt("2026-03-30T10:00", megabytes(GB));
        assertThat(next.total()).as("14.90, and 1,024 MB at 0.004").isEqualTo("19.00");
        assertThat(List.of(old.total("2026-03"), old.total("2026-04"))).containsExactly("14.90", "0.00");
    }

    @Test
    void aLineThatEndsBeforeItsNewNumberKeepsTheFeesOfItsLastTariff() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var changes = portal.get(TariffChanges.class);
        changes.order(old.owner(), old.id(), changes.options(old.subscription()).getFirst());
        var next = newNumber(old, "2026-05");
        corrections.apply(BOSS, old.id(), new Correction.End(LocalDate.of(2026, 3, 25)));

        assertThat(portal.get(Contracts.class).tariffOf(next.subscription()).id())
                .isEqualTo("sample-light");
    }

    @Test
    void aPassThatIsUsedUpStaysUsedUp() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var next = newNumber(old, "2026-04");
        at("2026-03-29T10:00");
        book(old, "swiss-week");
        at("2026-03-30T10:00");
        old.use(megabytes(GB).in("CH"));
        at("2026-04-01T10:00");

        assertThat(next.use(megabytes(1).in("CH")).total())
                .as("19.99, and one MB at 9.90")
                .isEqualTo("29.89");
        assertThat(old.total("2026-03")).as("19.99, and the pass").isEqualTo("29.89");
    }

    @Test
    void theNetworkGivesTheNewNumberWhatIsLeftOfAPass() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        at("2026-03-29T10:00");
        book(old, "swiss-week");
        old.use(megabytes(1000).in("CH"));
        var next = newNumber(old, "2026-04");
        at("2026-04-01T00:01");

        assertThat(old.orders()).containsExactly("pass true", "pass false", "block all");
        assertThat(next.orders()).containsExactly("pass true", "unblock all");
        assertThat(next.webhooks().getFirst().body())
                .contains("\"units\":24", "\"from\":\"2026-03-29T08:00:00Z\"", "\"until\":\"2026-04-05T08:00:00Z\"");
        assertThat(next.use(megabytes(24).in("CH")).total()).isEqualTo("19.99");
    }

    @Test
    void aLockAndACancellationHoldThoughTheyCameAfterTheNumberWasEntered() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var booked = book(old, "data-3gb");
        var next = newNumber(old, "2026-04");
        assertThat(next.total("2026-04")).as("19.99, and the add-on").isEqualTo("25.99");

        at("2026-03-20T10:00");
        packs.cancel(old.owner(), old.id(), "data-3gb", booked);
        portal.get(Bars.class).set(old.owner(), old.id(), Bar.SIM, true);
        at("2026-04-01T00:01");

        assertThat(next.authorise(megabytes(1))).isEqualTo("sim-locked");
        assertThat(next.orders()).containsExactlyInAnyOrder("unblock all", "bar sim true");
        assertThat(List.of(next.total("2026-04"), next.total("2026-05"))).containsOnly("19.99");
    }

    @Test
    void anAddOnAndALimitGoOnThoughTheyCameAfterTheNumberWasEntered() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var next = newNumber(old, "2026-04");
        var booked = book(old, "data-3gb");
        portal.get(CostLimits.class).set(old.owner(), old.id(), Limit.DATA_ABROAD, Money.of("20"));
        at("2026-04-01T00:01");

        assertThat(next.orders()).containsExactly("add-on true", "unblock all");
        assertThat(next.use(megabytes(5).in("CH")).total())
                .as("19.99, the add-on and the limit")
                .isEqualTo("45.99");

        packs.cancel(next.owner(), next.id(), "data-3gb", booked);
        assertThat(next.total("2026-05")).isEqualTo("19.99");
        assertThat(next.orders()).endsWith("add-on false");
    }

    @Test
    void aNumberThatIsEnteredLateTakesTheMonthsBookingsOnce() {
        var old = portal.line(Sheets.LIWEST).use(megabytes(50_000));
        old.book("data-1000");
        portal.get(Contracts.class).chargeFee(BOSS, old.id(), "number-change");

        var next = newNumber(old, "2026-03");

        assertThat(List.of(old.total(), next.total()))
                .as("20.00, 3.90 and 5.00")
                .containsExactly("0.00", "28.90");
        assertThat(old.orders()).containsExactly("refill data-1000", "refill false data-1000", "block all");
        assertThat(next.orders()).containsExactly("refill data-1000", "unblock all");
    }

    @Test
    void aFairUseSurchargeGoesOnAndEndsWhenTheLineComesHome() {
        portal.clock.set("2025-05-10T13:00");
        var old = portal.line(Sheets.LIWEST)
                .useDaily("2025-01-10", "2025-05-08", megabytes(10).in("ES"));
        assertThat(stageOn("2025-05-10", old)).isEqualTo(Stage.WARNED);
        portal.clock.set("2025-05-24T13:00");
        old.useDaily("2025-05-11", "2025-05-24", megabytes(10).in("ES"));
        assertThat(stageOn("2025-05-25", old)).isEqualTo(Stage.SURCHARGED);

        var next = newNumber(old, "2025-06");

        assertThat(stageOn("2025-06-01", next)).isEqualTo(Stage.SURCHARGED);
        assertThat(next.use(megabytes(1000).in("ES")).total())
                .as("1,000 MB at 0.00186")
                .isEqualTo("21.86");
        portal.clock.set("2025-08-01T04:00");
        next.useDaily("2025-06-02", "2025-07-31", megabytes(1));
        assertThat(stageOn("2025-08-01", next)).isEqualTo(Stage.CLEARED);
        assertThat(next.use(megabytes(1000).in("ES")).total()).isEqualTo("20.00");
    }

    @Test
    void theNameTheAlertsAndTheUserGoOn() {
        var old = portal.line(Sheets.LIWEST);
        var other = old.sibling(Sheets.LIWEST);
        var preferences = portal.get(Preferences.class);
        preferences.name(old.owner(), old.id(), "Anna");
        portal.get(LineUsers.class).invite(old.owner(), old.id(), "Sample User", "user@example.org");
        portal.accept(portal.mailsTo("user@example.org").getFirst().link());
        var next = newNumber(old, "2026-04");
        preferences.alerts(old.owner(), old.id(), Set.of(50), false, true);
        at("2026-04-02T10:00");

        assertThat(next.subscription().wishes()).isEqualTo(new Wishes("Anna", List.of(50), false, true));
        assertThat(next.use(megabytes(30_000)).notices()).last().asString().contains("50%");
        var user = ((SignIn.Result.Granted)
                        portal.get(SignIn.class).attempt(next.number().national(), TestPortal.PASSWORD, ""))
                .session()
                .actor();
        portal.get(Bars.class).set(user, next.id(), Bar.ROAMING, true);
        assertThat(next.authorise(megabytes(1).in("IT"))).isEqualTo("roaming-barred");
        assertUnavailable(() -> portal.get(Subscriptions.class).get(user, other.id()));

        portal.get(LineUsers.class).remove(next.owner(), next.id());
        assertThat(portal.get(LineUsers.class).of(old.owner(), old.subscription()))
                .isEmpty();
    }

    @Test
    void undoingItTakesTwoStepsAndLeavesTheBookingsWithTheLine() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var next = newNumber(old, "2026-04");
        at("2026-04-01T10:00");
        book(next, "data-3gb");
        assertThat(Stream.of(
                        new Correction.WithdrawContract(),
                        new Correction.HandOver(
                                YearMonth.of(2026, 3), TestPortal.newNumber().national(), null)))
                .extracting(correction -> refusalOf(() -> corrections.apply(BOSS, old.id(), correction)))
                .containsOnly("has-new-number");

        corrections.apply(BOSS, next.id(), new Correction.WithdrawContract());
        assertThat(List.of(old.total(), next.total())).containsOnly("0.00");
        corrections.apply(BOSS, old.id(), new Correction.Reopen());

        assertThat(List.of(old.total(), next.total())).containsExactly("25.99", "0.00");
        assertThat(old.orders()).containsExactly("block all", "add-on true", "unblock all");
        assertThat(next.orders()).containsExactly("unblock all", "add-on true", "add-on false", "block all");
    }

    @Test
    void aChangeOfTariffAndAnEndReachANumberThatIsStillToCome() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        var next = newNumber(old, "2026-04");
        var changes = portal.get(TariffChanges.class);
        changes.order(
                old.owner(),
                old.id(),
                changes.options(old.subscription()).stream()
                        .filter(option -> option.target().id().equals("sample-pool"))
                        .findFirst()
                        .orElseThrow());
        assertThat(next.total("2026-04")).isEqualTo("9.99");

        corrections.apply(BOSS, old.id(), new Correction.End(LocalDate.of(2026, 4, 10)));
        assertThat(List.of(old.total("2026-04"), next.total("2026-04")))
                .as("ten days of 30")
                .containsExactly("0.00", "3.33");
        corrections.apply(BOSS, old.id(), new Correction.End(LocalDate.of(2026, 3, 31)));
        at("2026-04-01T00:01");
        assertThat(List.of(old.total(), next.total())).containsOnly("0.00");
        assertThat(next.orders()).isEmpty();

        corrections.apply(BOSS, old.id(), new Correction.Reopen());
        assertThat(List.of(old.total(), next.total())).containsExactly("0.00", "9.99");
        assertThat(List.of(old.orders(), next.orders())).containsExactly(List.of("block all"), List.of("unblock all"));
    }

    @Test
    void theFileThatBroughtTheLineChangesNothingWhenItComesAgain() {
        var old = portal.line(Sheets.LIWEST);
        var file = "customer,name,number,tariff,start,end,imsi\n%s,%s,%s,%s,%s,,232990000000001\n"
                .formatted(
                        old.row().customer(),
                        old.row().name(),
                        old.number(),
                        Sheets.LIWEST,
                        old.row().start());
        assertThat(portal.api()
                        .csv("customers?update=true", file)
                        .json()
                        .get("updated")
                        .asInt())
                .isOne();
        var next = newNumber(old, "2026-04");

        assertThat(Stream.of("customers", "customers?update=true"))
                .extracting(path -> portal.api().csv(path, file).counts())
                .containsOnly(List.of(0, 1, 0, 0));
        assertThat(next.subscription().imsi()).isEqualTo("232990000000001");
        assertThat(List.of(old.total("2026-04"), next.total("2026-04"))).containsExactly("0.00", "20.00");
    }

    /** Returns when it begins. */
    @Test
    void aLockedSimIsLockedBeforeItsNewNumberIsOpened() {
        var old = portal.line("sample-light", "Sample", "2026-01-01");
        portal.get(Bars.class).set(old.owner(), old.id(), Bar.SIM, true);

        assertThat(newNumber(old, "2026-03").orders()).containsExactly("bar sim true", "unblock all");
    }

    @Test
    void thePreviewSaysHowManyRecordsOfTheOldNumberWouldBeHeld() {
        var old = portal.line("sample-light", "Sample", "2026-01-01").use(megabytes(1), megabytes(2));
        Function<String, JsonNode> remarksFrom = month -> portal.api()
                .json(
                        "subscriptions/" + old.number().digits() + "/corrections",
                        "{\"kind\": \"hand-over\", \"from\": \"%s\", \"number\": \"06779999999\", \"preview\": true}"
                                .formatted(month))
                .json()
                .path("remarks");

        assertThat(remarksFrom.apply("2026-03").toString()).contains("no longer count for this customer: 2.");
        assertThat(remarksFrom.apply("2026-04")).isEmpty();
    }

    @Test
    void tariffsAreComparedByTheMonthsOfTheEarlierNumberToo() {
        var old = portal.line("sample-rollover", "Sample", "2026-01-01").use(megabytes(10 * GB));
        var next = newNumber(old, "2026-04");
        at("2026-04-10T10:00");

        assertThat(portal.get(Comparisons.class).of(next.subscription()))
                .isNotEmpty()
                .allMatch(option -> option.months() == 1);
    }

    private Instant book(Line line, String packId) {
        var status = line.status();
        var offer = PackOffer.of(status, status.tariff().refills().extra(packId).orElseThrow(), null)
                .orElseThrow();
        packs.book(line.owner(), offer);
        return offer.from();
    }

    private Stage stageOn(String day, Line line) {
        at(day + "T14:00");
        var watch = portal.get(FairUseWatch.class);
        watch.observe();
        return watch.standing(line.status()).orElseThrow().stage();
    }

    private void at(String time) {
        portal.clock.set(time);
        portal.get(CostWatch.class).turnTheMonth();
    }
}
