package at.tarifblick.selfservice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Refills;
import at.tarifblick.metering.Statements;
import at.tarifblick.notice.Notices;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is 20 March 2025. LIWEST costs €20.00 a month and has no minimum term; tele.ring costs €10.00 and has 24 months. */
@Tag("database")
class OwnContractTest {
    private final TestPortal portal = TestPortal.empty();
    private final Line line = portal.line(Sheets.LIWEST).inEnglish();
    private final Purchases purchases = portal.get(Purchases.class);
    private final Leaving leaving = portal.get(Leaving.class);

    @ParameterizedTest
    @CsvSource({"0, 20.00", "1000, 21.58", "5000, 27.90"})
    void ofARefillThatIsWithdrawnOnlyWhatWasUsedIsPaid(long megabytes, String total) {
        line.use(Uses.megabytes(60_000)).book("data-5000");
        portal.clock.advance(Duration.ofDays(1));
        line.use(Uses.megabytes(megabytes));
        var refill = purchases.open(line.owner(), line.subscription()).getFirst();

        assertThat(purchases.effectOf(line.owner(), refill))
                .isEqualTo(Money.of(total).minus(Money.of("27.90")));
        assertThat(line.total()).isEqualTo("27.90");
        purchases.withdraw(line.owner(), refill);

        assertThat(line.total()).isEqualTo(total);
        assertThat(line.notices()).contains("We have your withdrawal");
        assertThatThrownBy(() -> purchases.withdraw(line.owner(), refill)).hasMessageContaining("withdrawn already");
    }

    /** A day of March has 100 MB and costs €0.20. */
    @ParameterizedTest
    @CsvSource({"0, 0, 20.00", "0, 3, 20.60", "450, 3, 21.00"})
    void ofAnAddOnTheDaysArePaidThatHavePassedOrThatItsUseNeeded(long megabytes, int days, String total)
            throws IOException {
        portal.publishTariff(
                "with-add-on.yaml",
                "{id: with-add-on, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21, brand: Extra, add-ons: [{id: more, data: 3100 MB, monthly: 6.20}]}");
        var own = portal.line("with-add-on").use(Uses.megabytes(60_000));
        portal.get(Packs.class).book(own.owner(), PackOffer.all(own.status()).getFirst());
        portal.clock.advance(Duration.ofDays(days));
        assertThat(own.use(Uses.megabytes(megabytes)).total()).isEqualTo("22.40");

        purchases.withdraw(
                own.owner(), purchases.open(own.owner(), own.subscription()).getFirst());

        assertThat(List.of(own.total(), own.total("2025-04"))).containsExactly(total, "20.00");
    }

    @Test
    void aTariffChangeIsWithdrawnWithItsFeeForFourteenDays() {
        var data = portal.line(Sheets.UPC_20);
        var changes = portal.get(TariffChanges.class);
        changes.order(
                data.owner(), data.id(), changes.options(data.subscription()).getFirst());
        assertThat(data.total()).isEqualTo("36.90");
        portal.clock.set("2025-04-04T00:00");
        assertThat(purchases.open(data.owner(), data.subscription())).isEmpty();

        portal.clock.set("2025-04-03T23:59");
        purchases.withdraw(
                data.owner(), purchases.open(data.owner(), data.subscription()).getFirst());

        assertThat(List.of(data.total("2025-03"), data.total("2025-04"))).containsOnly("12.00");
    }

    @Test
    void aNoticeKeepsToTheTermAndCanBeTakenBackButTheOperatorsEndCannot() {
        var bound = portal.line(Sheets.TELERING, "Sample", "2023-10-01");
        assertThat(leaving.termsFor(bound.subscription()))
                .extracting(Leaving.Terms::lastDay, Leaving.Terms::remaining)
                .containsExactly(LocalDate.of(2025, 9, 30), Money.of("60.00"));
        var terms = leaving.termsFor(line.subscription());
        assertThat(terms).isEqualTo(new Leaving.Terms(LocalDate.of(2025, 4, 30), Money.of("20.00"), null, false));
        assertThatThrownBy(() -> leaving.cancel(bound.owner(), line.id(), terms))
                .isInstanceOf(Unavailable.class);

        leaving.cancel(line.owner(), line.id(), terms);
        assertThatThrownBy(() -> leaving.cancel(line.owner(), line.id(), terms))
                .hasMessageContaining("has an end already");
        leaving.takeBack(line.owner(), line.id());
        assertThat(line.notices()).containsExactly("Your contract ends on 30 April 2025", "Your contract goes on");

        portal.get(Amendments.class).end(Actor.SYSTEM, line.id(), terms.lastDay());
        assertThatThrownBy(() -> leaving.takeBack(line.owner(), line.id())).hasMessageContaining("no notice");
    }

    @Test
    void aLinesUserRestrictsThatLineAndReachesNothingElse() {
        var sibling = line.sibling(Sheets.UPC_10);
        var user = new Actor(Role.SUBSCRIBER, "Sample user", 0, 0, "", line.id());
        var limits = portal.get(CostLimits.class);
        var offer = line.use(Uses.megabytes(50_000)).offer("data-1000");
        limits.set(user, line.id(), Limit.PERSONAL, Money.of("5"));
        portal.get(Bars.class).set(user, line.id(), Bar.ROAMING, true);

        assertThat(List.<ThrowingCallable>of(
                        () -> limits.set(user, line.id(), Limit.PERSONAL, Money.of("6")),
                        () -> limits.set(user, line.id(), Limit.DATA_ABROAD, null),
                        () -> portal.get(Bars.class).set(user, line.id(), Bar.ROAMING, false),
                        () -> portal.get(Refills.class).book(user, offer),
                        () -> leaving.portingInformation(user, line.id())))
                .allSatisfy(act -> assertThatThrownBy(act).hasMessageContaining("Only the customer"));
        assertThat(List.<ThrowingCallable>of(
                        () -> limits.set(user, sibling.id(), Limit.PERSONAL, Money.ZERO),
                        () -> portal.get(Statements.class).whole(user, sibling.id(), Sheets.MARCH),
                        () -> portal.get(Invoices.class).ofCustomer(user, line.customerId()),
                        () -> portal.get(Notices.class).inbox(user, line.customerId(), 0),
                        () -> portal.get(OwnData.class).of(user, line.id())))
                .allSatisfy(act -> assertThatThrownBy(act).isInstanceOf(Unavailable.class));
        assertThat(portal.get(Statements.class).whole(user, line.id(), Sheets.MARCH))
                .hasSize(1);
    }

    @Test
    void warningsComeAtTheChosenLevelsByTheChosenWaysButAStopByAll() {
        portal.get(Preferences.class).alerts(line.owner(), line.id(), Set.of(50, 70), false, true);

        line.use(Uses.megabytes(29_999));
        assertThat(line.notices()).isEmpty();
        line.use(Uses.megabytes(1)).use(Uses.megabytes(12_000));
        assertThat(line.notices()).containsExactly("Data: 50% used", "Data: 70% used");
        line.use(Uses.megabytes(18_000));
        assertThat(line.mails())
                .singleElement()
                .extracting(TestPortal.Mail::subject)
                .asString()
                .contains("used up");
    }

    @Test
    void aTermThatEndsTheDayBeforeItsAnniversaryHasNoFurtherYearlyFee() {
        var bound = portal.line("telering-masta-mini-plus", "Sample Bound", "2023-06-15");

        assertThat(portal.get(Leaving.class).termsFor(bound.subscription()))
                .extracting(Leaving.Terms::lastDay, Leaving.Terms::remaining)
                .as("April, May, and 14 of June's 30 days")
                .containsExactly(LocalDate.of(2025, 6, 14), Money.of("24.67"));
    }

    @Test
    void anAddressThatAnAgentChangesIsToldToTheCustomer() {
        var moved = portal.line(Sheets.LIWEST);

        portal.get(Customers.class)
                .changeContact(
                        portal.staff(Role.AGENT).actor(),
                        moved.customerId(),
                        new Contact("Sample Customer", moved.row().email(), "Probeweg 2", "4020", "Linz"));

        assertThat(moved.notices()).containsExactly("Your address is changed");
    }
}
