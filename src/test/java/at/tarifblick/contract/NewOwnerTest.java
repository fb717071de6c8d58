package at.tarifblick.contract;

import static at.tarifblick.Uses.call;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static at.tarifblick.support.Successors.newNumber;
import static at.tarifblick.support.Successors.newOwner;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.Erasure;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.CostWatch;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.selfservice.Retention;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A new owner takes over the tariff, its fee, the minimum term and the bars, and nothing else. It is 20 March 2025. */
@Tag("database")
class NewOwnerTest {
    private static final Actor BOSS = Actor.SYSTEM.because("A test");

    private final TestPortal portal = TestPortal.empty(Map.of(
            "tarifblick.operator.iban", Bank.IBAN,
            "tarifblick.operator.creditor-id", Bank.CREDITOR_ID,
            "tarifblick.retention.erase", "true"));
    private final Corrections corrections = portal.get(Corrections.class);
    private final Subscriptions subscriptions = portal.get(Subscriptions.class);
    private final Line buyer = portal.line(Sheets.UPC_20, "Sample Buyer", "2025-03-01");

    @Test
    void theBarsGoOnButNoDiscountLimitNameOrUser() {
        var sold = portal.line(Sheets.LIWEST);
        corrections.apply(BOSS, sold.id(), new Correction.GrantDiscount("mobil-deal", LocalDate.of(2025, 3, 1)));
        portal.get(CostLimits.class).set(sold.owner(), sold.id(), Limit.PERSONAL, Money.ZERO);
        portal.get(Preferences.class).name(sold.owner(), sold.id(), "Anna");
        portal.get(LineUsers.class).invite(sold.owner(), sold.id(), "Sample User", "user@example.org");
        var bought = newOwner(sold, "2025-04", buyer);
        portal.get(Bars.class).set(sold.owner(), sold.id(), Bar.ROAMING, true);
        portal.clock.set("2025-04-02T10:00");

        assertThat(bought.use(call("+4930123456", 60)).total()).isEqualTo("20.22");
        assertThat(Bars.active(bought.status())).containsExactly(Bar.ROAMING);
        assertThat(bought.subscription().wishes()).isEqualTo(Wishes.USUAL);
        assertThat(portal.get(LineUsers.class).of(bought.owner(), bought.subscription()))
                .isEmpty();
        assertThat(subscriptions.history(bought.owner(), bought.id())).isEmpty();
        assertUnavailable(
                () -> subscriptions.get(sold.user(), bought.id()),
                () -> subscriptions.get(sold.owner(), bought.id()),
                () -> subscriptions.get(bought.owner(), sold.id()));
    }

    @Test
    void theFormerOwnersContractComesBackOnlyAfterTheNewOneIsWithdrawn() {
        var sold = portal.line(Sheets.LIWEST);
        var bought = newOwner(sold, "2025-04", buyer);
        assertThat(Stream.of(new Correction.Reopen(), new Correction.WithdrawContract()))
                .extracting(correction -> refusalOf(() -> corrections.apply(BOSS, sold.id(), correction)))
                .containsOnly("has-new-owner");

        corrections.apply(BOSS, bought.id(), new Correction.WithdrawContract());
        corrections.apply(BOSS, sold.id(), new Correction.Reopen());
        portal.clock.set("2025-04-01T00:01");
        portal.get(CostWatch.class).turnTheMonth();

        assertThat(List.of(sold.total(), bought.total())).containsExactly("20.00", "0.00");
        assertThat(sold.orders()).isEmpty();
    }

    @Test
    void erasingTheFormerOwnerLeavesTheLineWhole() {
        var sold = portal.line(Sheets.UPC_10, "Sample Former", "2025-03-01");
        corrections.apply(BOSS, sold.id(), new Correction.OtherTariff(Sheets.LIWEST, YearMonth.of(2025, 4)));
        var fee = new ContractEvent.MonthlyFeeSet(TestClock.at("2025-06-01T00:00"), Sheets.LIWEST, Money.of("21"));
        portal.get(Transactions.class).run(() -> subscriptions.record(subscriptions.hold(BOSS, sold.id()), fee));
        portal.get(Bars.class).set(sold.owner(), sold.id(), Bar.ROAMING, true);
        portal.get(Bars.class).set(sold.owner(), sold.id(), Bar.PREMIUM_NUMBERS, true);
        var bought = newOwner(sold, "2025-05", buyer);
        var bank = new Bank(portal);
        for (var month : List.of("2025-03", "2025-04")) {
            bank.bill(month);
            portal.get(ManualEntries.class)
                    .markPaid(BOSS, bank.lastInvoice(sold).number());
        }
        portal.get(CostWatch.class).turnTheMonth();
        portal.get(Bars.class).set(bought.owner(), bought.id(), Bar.PREMIUM_NUMBERS, false);
        bought.use(call("+4930123456", 60));
        var renumbered = newNumber(bought, "2025-07");
        portal.clock.set("2026-05-31T04:00");
        portal.get(CostWatch.class).turnTheMonth();
        var orders = List.of(bought.orders(), renumbered.orders());

        portal.get(Erasure.class).eraseWhatIsDue();
        portal.get(Retention.class).eraseWhatIsDue();

        assertUnavailable(() -> subscriptions.get(BOSS, sold.id()));
        assertThat(List.of(
                        bought.total("2025-05"),
                        bought.total("2025-06"),
                        renumbered.total("2025-07"),
                        renumbered.total()))
                .containsExactly("20.22", "21.00", "21.00", "21.00");
        assertThat(Bars.active(renumbered.status())).containsExactly(Bar.ROAMING);
        assertThat(renumbered.subscription().since()).isEqualTo("2025-03-01");
        assertThat(renumbered.subscription().lineId()).isEqualTo(bought.id());
        portal.clock.set("2026-06-01T00:01");
        portal.get(CostWatch.class).turnTheMonth();
        assertThat(List.of(bought.orders(), renumbered.orders())).isEqualTo(orders);
    }
}
