package at.tarifblick.intake;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.audit.AuditEntry;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** It is 20 March 2025. LIWEST's tariff costs €20 a month. */
abstract class CustomerFileFixture {
    static final String UPDATE = "customers?update=true&name=right.csv";

    final TestPortal portal = TestPortal.shared();

    final Api api = portal.api();

    final SubscriberNumber number = TestPortal.newNumber();

    final String imsi = "232" + number.digits();

    String file(String... cells) {
        return String.join(",", cells(cells).keySet()) + "\n" + row(cells);
    }

    String row(String... cells) {
        return String.join(",", cells(cells).values()) + "\n";
    }

    Map<String, String> cells(String... given) {
        var cells = new TreeMap<>(Map.of(
                "customer",
                "K" + number.digits(),
                "name",
                "Sample Customer",
                "number",
                number.toString(),
                "tariff",
                Sheets.LIWEST,
                "start",
                "2023-07-01"));
        Stream.of(given).map(cell -> cell.split("=", -1)).forEach(cell -> cells.put(cell[0], cell[1]));
        return cells;
    }

    Line line(SubscriberNumber of) {
        var stored = portal.get(Subscriptions.class).get(Actor.SYSTEM, of);
        return new Line(
                portal,
                stored.id(),
                stored.customerId(),
                new CustomerRow("", "Sample", "", "", "", "", of, "", stored.start(), null));
    }

    Customer customer() {
        return portal.get(Customers.class).get(Actor.SYSTEM, "K" + number.digits());
    }

    List<AuditEntry> history() {
        return portal.get(Audit.class).history(Actor.SYSTEM, customer().id(), 50);
    }

    static List<String> limits(Line line) {
        var status = line.status();
        return Stream.of(Limit.values())
                .map(limit -> Objects.toString(status.terms().limit(limit, status.present()), "none"))
                .toList();
    }
}
