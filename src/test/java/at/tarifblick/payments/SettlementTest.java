package at.tarifblick.payments;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettlementTest {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 3);

    @Test
    void moneyGoesToItsOwnInvoiceThenToASetOffAndThenToTheOldest() {
        var claims = List.of(claim(1, 2000, 0, 0), claim(2, 2000, 0, 0), claim(3, 2000, 300, 0), claim(4, -100, 0, 0));

        var settlement = Settlement.of(claims, List.of(entry(2, 2700)));

        assertThat(settlement.balance()).isEqualTo(new Money(3200));
        assertThat(settlement.open()).isEqualTo(Map.of(1L, new Money(1500), 2L, Money.ZERO, 3L, new Money(1700)));
    }

    @Test
    void thePaymentOfACancelledInvoiceMovesToItsReplacement() {
        var settlement = Settlement.of(List.of(claim(1, 2000, 0, 1), claim(2, 2500, 0, 0)), List.of(entry(1, 2000)));

        assertThat(settlement).isEqualTo(new Settlement(new Money(500), Map.of(2L, new Money(500))));
    }

    @Test
    void aReturnOfWhatWasRefundedIsOwedWithItsInvoice() {
        var settlement =
                Settlement.of(List.of(claim(1, 2000, 0, 0)), List.of(entry(1, 3000), entry(0, -1000), entry(1, -3000)));

        assertThat(settlement).isEqualTo(new Settlement(new Money(3000), Map.of(1L, new Money(3000))));
    }

    @Test
    void thePaymentOfACancelledInvoiceStaysWithItsMonthThoughAnOlderOneIsOpen() {
        var claims = List.of(
                claim(1, 8, 990, 0, 0), claim(2, 9, 990, 0, 1), claim(3, 10, 990, 0, 0), claim(4, 9, 990, 0, 0));

        assertThat(Settlement.of(claims, List.of(entry(2, 990))).open())
                .isEqualTo(Map.of(1L, new Money(990), 3L, new Money(990), 4L, Money.ZERO));
    }

    @Test
    void aCreditThatALaterInvoiceHasSetOffStaysThere() {
        var claims = List.of(claim(1, 9, 990, 0, 1), claim(2, 10, 990, 990, 0), claim(3, 9, 990, 0, 0));

        assertThat(Settlement.of(claims, List.of(entry(1, 990))).open())
                .isEqualTo(Map.of(2L, Money.ZERO, 3L, new Money(990)));
    }

    private static Claim claim(long number, long cents, long setOff, long creditNote) {
        return claim(number, (int) number, cents, setOff, creditNote);
    }

    private static Claim claim(long number, int month, long cents, long setOff, long creditNote) {
        return new Claim(
                number,
                1,
                YearMonth.of(2024, month),
                DAY,
                DAY,
                new Money(cents),
                new Money(setOff),
                Money.ZERO,
                creditNote,
                null,
                0);
    }

    private static MoneyEntry entry(long invoice, long cents) {
        return new MoneyEntry(
                0,
                1,
                cents > 0 ? MoneyEntry.Kind.PAYMENT : MoneyEntry.Kind.RETURN,
                MoneyEntry.Origin.TRANSFER,
                DAY,
                new Money(cents),
                invoice,
                0,
                0);
    }
}
