package at.tarifblick.metering;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Search;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.Refills;
import at.tarifblick.notice.Notices;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.storage.Slice;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class StatementsTest {
    private final TestPortal portal = TestPortal.shared();
    private final Statements statements = portal.get(Statements.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void itHidesThreeDigitsAndLeavesOutFreeNumbersAndFreeIncomingCalls() {
        line.use(
                call(MOBILE, 60),
                call("0900123456", 30),
                call("120", 60),
                call("0810123456", 60),
                call("144", 60),
                call("0800123456", 60),
                call("067760039424", 60),
                call(MOBILE, 60).incoming(),
                call("+4930123456", 60).incoming().in("CH"));

        assertThat(numbers(line.owner(), "2025-03"))
                .containsExactly("06641234xxx", "0900123456", "120", "0810123xxx", "+4930123xxx");
        assertThat(numbers(Actor.SYSTEM, "2025-03")).isEqualTo(numbers(line.owner(), "2025-03"));
    }

    @Test
    void theDeclarationShowsFullNumbersForFutureMonthsOnly() {
        portal.get(Customers.class).declareFullNumbers(line.owner(), line.customerId(), true);
        line.use(call(MOBILE, 60));
        portal.clock.set("2025-04-02T10:00");
        line.use(call(MOBILE, 60));

        assertThat(numbers(line.owner(), "2025-03")).containsExactly("06641234xxx");
        assertThat(numbers(line.owner(), "2025-04")).containsExactly(MOBILE);
    }

    @Test
    void filtersSumsAndPagesAgree() {
        for (int i = 0; i < 3; i++) {
            line.useDaily("2025-03-01", "2025-03-15", call("+4930123456", 60));
        }
        line.use(megabytes(1).in("CH"), megabytes(1).in("IT"), call(MOBILE, 60));
        var extraCalls = new Statements.Filter(Service.CALL, Statements.Place.HOME, true);

        assertThat(Statements.Sums.of(statements.matching(line.owner(), line.id(), Sheets.MARCH, extraCalls)))
                .isEqualTo(new Statements.Sums(45, Amount.of("9.90"), 2700, 0, 0));
        assertThat(IntStream.of(0, 1)
                        .mapToObj(page -> statements.page(line.owner(), line.id(), Sheets.MARCH, extraCalls, page)))
                .extracting(page -> page.items().size(), Slice::hasMore)
                .containsExactly(tuple(25, true), tuple(20, false));
        assertThat(Statements.Sums.of(statements.matching(
                                line.owner(),
                                line.id(),
                                Sheets.MARCH,
                                new Statements.Filter(null, Statements.Place.ABROAD, false)))
                        .charged())
                .isEqualTo(Amount.of("15.36"));
    }

    @Test
    void servicesRefuseAnotherCustomer() {
        var stranger = portal.line(Sheets.LIWEST).owner();
        var offer = line.use(megabytes(50_000)).offer("data-1000");

        assertThat(List.<ThrowingCallable>of(
                        () -> statements.whole(stranger, line.id(), Sheets.MARCH),
                        () -> statements.matching(stranger, line.id(), Sheets.MARCH, Statements.Filter.ALL),
                        () -> portal.get(Months.class).status(stranger, line.id(), Sheets.MARCH),
                        () -> portal.get(Refills.class).book(stranger, offer),
                        () -> portal.get(CostLimits.class).set(stranger, line.id(), Limit.PERSONAL, Money.ZERO),
                        () -> portal.get(Bars.class).set(stranger, line.id(), Bar.SIM, true),
                        () -> portal.get(Notices.class).inbox(stranger, line.customerId(), 0),
                        () -> portal.get(Invoices.class).ofCustomer(stranger, line.customerId()),
                        () -> portal.get(Customers.class).get(stranger, line.customerId()),
                        () -> portal.get(Search.class).find(stranger, "Sample", 0),
                        () -> portal.get(Contracts.class).giveGoodwill(line.owner(), line.id(), Money.of("1"))))
                .allSatisfy(attempt -> assertThatThrownBy(attempt).isInstanceOf(Unavailable.class));
    }

    private List<String> numbers(Actor actor, String month) {
        return statements.whole(actor, line.id(), YearMonth.parse(month)).stream()
                .map(shown -> shown.usage().destination().number())
                .toList();
    }
}
