package at.tarifblick.corrections;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.CostWatch;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
@Tag("database")
class CorrectionsTest extends CorrectionsFixture {
    @Test
    void aCorrectedNumberLeavesTheStrangersCallsAndTakesItsOwn() {
        var right = TestPortal.newNumber();
        line.report(call(BERLIN, 600).at(TENTH, "strangers"));
        portal.api()
                .csv(
                        "usage",
                        Line.HEADER + new UsageRecord(right, call(BERLIN, 61).at(TENTH, "own")).asRow() + "\n");

        assertThat(apply(new Correction.OtherNumber(right.national()))).isEqualTo("-1.76");

        assertThat(line.total()).isEqualTo("20.44");
        var stranger = portal.enrol(new CustomerRow(
                "S" + right.digits(),
                "Sample Stranger",
                "",
                "",
                "",
                "",
                line.number(),
                Sheets.LIWEST,
                LocalDate.of(2024, 1, 1),
                null));
        assertThat(stranger.total()).isEqualTo("22.20");
        assertThatThrownBy(
                        () -> apply(new Correction.OtherNumber(stranger.number().national())))
                .hasMessageContaining("Another contract has");
    }

    @Test
    void aPreviewChangesNothingAndSaysWhatTheCorrectionThenDoes() {
        var correction = new Correction.OtherTariff(Sheets.UPC_20, Sheets.MARCH);

        assertThat(corrections.preview(AGENT, line.id(), correction)).isEqualTo(new Effect(1, Money.of("-8"), false));
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(line.notices()).isEmpty();

        assertThat(apply(correction)).isEqualTo("-8.00");
        assertThat(line.notices()).containsExactly("Corrected: you pay €8.00 less");
        assertThat(portal.get(Audit.class)
                        .history(BOSS, line.customerId(), 1)
                        .getFirst()
                        .reason())
                .isEqualTo("Our mistake");
        long change = portal.get(Subscriptions.class)
                .history(BOSS, line.id())
                .getLast()
                .id();
        assertThat(apply(new Correction.WithdrawEvent(change))).isEqualTo("8.00");
        assertThatThrownBy(() -> apply(new Correction.WithdrawEvent(change))).isInstanceOf(Refused.class);
        assertThatThrownBy(() -> corrections.preview(line.owner(), line.id(), correction))
                .isInstanceOf(Unavailable.class);
    }

    @Test
    void theNetworkHearsOfAnEndOnTheDayAndOfItsUndoing() {
        line.use(megabytes(5).in("CH"));
        var before = line.orders();
        apply(new Correction.End(LocalDate.of(2025, 3, 21)));
        assertThat(line.orders()).isEqualTo(before);
        assertThat(line.notices()).contains("Your contract ends on 21 March 2025");

        portal.clock.set("2025-03-22T00:01");
        portal.get(CostWatch.class).turnTheMonth();
        assertThat(line.orders().stream().skip(before.size())).containsExactly("block all");

        apply(new Correction.Reopen());
        assertThat(line.orders().stream().skip(before.size())).containsExactly("block all", "unblock all");
    }

    @Test
    void aNewOwnerSeesNothingOfTheOldOnesUsage() {
        var buyer = portal.line(Sheets.UPC_20);
        line.report(call(BERLIN, 600).at(TENTH, "old"));
        var april = YearMonth.of(2025, 4);
        assertThatThrownBy(() -> apply(
                        new Correction.HandOver(Sheets.MARCH, null, buyer.row().customer())))
                .hasMessageContaining("next month");

        apply(new Correction.HandOver(april, null, buyer.row().customer()));
        portal.clock.set("2025-04-10T10:00");
        line.useAt("2025-04-02T10:00", call(BERLIN, 61)).useAt("2025-03-30T10:00", call(BERLIN, 60));

        var taken = new Line(
                portal, portal.get(Subscriptions.class).get(BOSS, line.number()).id(), buyer.customerId(), line.row());
        var statements = portal.get(Statements.class);
        assertThat(List.of(
                        line.total("2025-03"), line.total("2025-04"), taken.total("2025-03"), taken.total("2025-04")))
                .containsExactly("22.42", "0.00", "0.00", "20.44");
        assertThat(statements.whole(buyer.owner(), taken.id(), Sheets.MARCH)).isEmpty();
        assertThat(statements.line(buyer.owner(), taken.id(), "old")).isEmpty();
        assertThat(statements.whole(line.owner(), line.id(), april)).isEmpty();
    }

    @Test
    void theApiNamesWhatIsWrongWithACorrection() {
        Function<String, Api.Answer> send = body ->
                portal.api().json("subscriptions/" + line.number().digits() + "/corrections", body.replace('\'', '"'));

        assertThat(send.apply("{'kind': 'stop'}").text()).contains("kind must be one of answer, billed-from");
        assertThat(Stream.of(
                                "{'kind': 'end'}",
                                "{'kind': 'end', 'last_day': '31.3.'}",
                                "{'kind': 'reopen', 'last_day': '2025-03-31'}")
                        .map(send))
                .allSatisfy(answer -> assertThat(answer.text()).contains("422", "The field last_day"));
        assertThat(send.apply("{'kind': 'credit', 'amount': '5.50', 'reason': 'Sorry'}")
                        .json()
                        .get("effect")
                        .asString())
                .isEqualTo("-5.50");
        var event = portal.api()
                .get("subscriptions/" + line.number().digits() + "/events")
                .json()
                .get(0)
                .get("event");
        assertThat(send.apply("{'kind': 'withdraw-event', 'event': " + event + ", 'reason': 'Not this one'}")
                        .status())
                .isEqualTo(200);
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void whatIsSoAlreadyCountsAsNothingAndAMistypedYearIsRefused() {
        assertThat(corrections.preview(BOSS, line.id(), new Correction.Reopen()).count())
                .isZero();
        assertThatThrownBy(() -> apply(new Correction.Start(LocalDate.of(26, 3, 1))))
                .hasMessage("0026-03-01 lies outside the years 1990 to 2099.");
    }

    @Test
    void aNewNumberIsPutInServiceOnceAndBringsNoNewAllowanceForAgents() {
        var number = TestPortal.newNumber();
        var credit = new Correction.Credit(new BigDecimal("50"));
        assertThat(corrections.apply(AGENT, line.id(), credit).waits()).isFalse();
        corrections.apply(AGENT, line.id(), new Correction.HandOver(Sheets.MARCH, number.national(), null));
        long next = portal.get(Subscriptions.class).get(BOSS, number).id();
        assertThat(corrections.apply(AGENT, next, credit).waits()).isTrue();

        for (var day : List.of("2025-04-01T00:01", "2025-05-01T00:01")) {
            portal.clock.set(day);
            portal.get(CostWatch.class).turnTheMonth();
            corrections.apply(BOSS, next, credit);
        }
        assertThat(line.orders()).containsExactly("block all");
        assertThat(portal.network.about(number).stream()
                        .map(Network.Order::summary)
                        .filter(order -> !order.equals("notice")))
                .containsExactly("unblock all");
    }

    @Test
    void aCustomerHearsThatAnAnnouncedFeeIsWithdrawn() {
        var subscriptions = portal.get(Subscriptions.class);
        var set = new ContractEvent.MonthlyFeeSet(TestClock.at("2025-06-01T00:00"), Sheets.LIWEST, Money.of("21"));
        portal.get(Transactions.class).run(() -> subscriptions.record(subscriptions.hold(BOSS, line.id()), set));

        assertThat(apply(new Correction.WithdrawEvent(
                        subscriptions.history(BOSS, line.id()).getLast().id())))
                .isEqualTo("0.00");
        assertThat(line.notices()).containsExactly("An announced change is withdrawn");
    }
}
