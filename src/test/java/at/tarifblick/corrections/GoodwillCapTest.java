package at.tarifblick.corrections;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Amendments;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Race;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How far an agent may lower a bill. LIWEST costs €20.00 a month. */
@Tag("database")
class GoodwillCapTest extends CorrectionsFixture {
    @Test
    void whateverLowersABillBeyondTheCapWaitsForAnAdministrator() {
        line.report(call(BERLIN, 61_000).at(TENTH, "a"));
        var end = new Correction.End(LocalDate.of(2025, 3, 1));

        assertThatThrownBy(() -> portal.get(Amendments.class).end(AGENT, line.id(), end.lastDay()))
                .hasMessageContaining("Please ask an administrator");
        assertThat(Stream.of(end, end, new Correction.VoidRecord("a"), new Correction.WithdrawContract())
                        .map(each -> corrections.apply(AGENT, line.id(), each)))
                .allMatch(Effect::waits);
        assertThat(line.total()).isEqualTo("243.74");
        var waiting = approvals.waiting(AGENT);
        assertThat(waiting).hasSize(3);

        long id = waiting.getFirst().id();
        assertThatThrownBy(() -> approvals.approve(AGENT, id)).isInstanceOf(Unavailable.class);
        Runnable approve = () -> approvals.approve(BOSS, id);
        assertThat(Race.of(approve, approve)).containsExactly("already-decided");
        assertThat(line.total()).as("one day of 31").isEqualTo("0.65");
    }

    @Test
    void anAgentsLoweringsAddUpWithinAMonthAndAnAdministratorHasNoCap() {
        line.report(call(BERLIN, 6000).at(TENTH, "a"));

        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.VoidRecord("a"))
                        .waits())
                .isFalse();
        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("28.01")))
                        .waits())
                .isTrue();
        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("28")))
                        .waits())
                .isFalse();
        assertThat(apply(new Correction.Credit(new BigDecimal("500")))).isEqualTo("-500.00");
    }

    @Test
    void aDiscountCountsAgainstTheCapWithAWholeMonth() {
        corrections.apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("48.50")));
        var discount = new Correction.GrantDiscount("mobil-deal", LocalDate.of(2025, 3, 1));

        assertThat(corrections.apply(AGENT, line.id(), discount))
                .as("12 of 31 days of €2.00")
                .isEqualTo(new Effect(1, Money.of("-0.77"), true));
    }
}
