package at.tarifblick.billing;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;

/** A bill run takes in every customer, so each test has an empty portal. */
abstract class BillingFixture {
    static final Actor AGENT = new Actor(Role.AGENT, "Sample agent", 0, 0, "The caller asked");

    static final Actor BOSS = new Actor(Role.ADMINISTRATOR, "Sample administrator", 0, 0, "Our mistake");
    static final String BERLIN = "+4930123456";
    static final YearMonth FEBRUARY = YearMonth.of(2025, 2);

    final TestPortal portal = TestPortal.empty(Map.of(
            "tarifblick.operator.name",
            "Sample Mobile",
            "tarifblick.operator.address",
            "Musterstraße 1, 4020 Linz",
            "tarifblick.operator.vat-id",
            "ATU00000000",
            "tarifblick.operator.iban",
            "AT61 1904 3002 3457 3201",
            "tarifblick.billing.after-days",
            "3",
            "tarifblick.operator.logo",
            "src/test/resources/logo.png"));

    void run(String month, String now) {
        portal.clock.set(now);
        assertThat(portal.get(BillRuns.class)
                        .run(Actor.SYSTEM, YearMonth.parse(month), new Progress())
                        .failures())
                .isEmpty();
    }

    List<Invoice> invoices(Line line) {
        return portal.get(Invoices.class).ofCustomer(line.owner(), line.customerId());
    }
}
