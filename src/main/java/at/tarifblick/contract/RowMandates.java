package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Enrolment.Declined;
import at.tarifblick.contract.RowOutcome.Difference;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The mandates in a batch of rows. One that its customer has since revoked or replaced is no difference. */
final class RowMandates {
    private final Mandates mandates;
    private final LocalDate today;
    private final Map<String, CustomerRow> ofNewCustomers = new LinkedHashMap<>();
    private final Set<String> newReferences = new HashSet<>();

    RowMandates(Mandates mandates, LocalDate today) {
        this.mandates = mandates;
        this.today = today;
    }

    /** Declines a mandate that cannot be the customer's. */
    Optional<Difference> difference(Customer customer, CustomerRow row) {
        if (!row.more().cells().containsKey(CustomerColumn.IBAN)) {
            return Optional.empty();
        }
        var wanted = Mandate.of(row, customer.id());
        if (customer.id() < 0) {
            var earlier = Optional.ofNullable(ofNewCustomers.get(customer.number()))
                    .flatMap(first -> Mandate.of(first, customer.id()));
            if (earlier.isEmpty()) {
                wanted.ifPresent(this::check);
            }
            return earlier.filter(first -> !wanted.equals(earlier)).map(first -> between(earlier, wanted));
        }
        var stored = mandates.of(Actor.SYSTEM, customer.id());
        if (wanted.isEmpty()) {
            return stored.map(active -> between(stored, wanted));
        }
        var mandate = wanted.get();
        boolean nothingNew = check(mandate)
                .map(known -> known.ended()
                        || (known.iban().equals(mandate.iban())
                                && known.signedOn().equals(mandate.signedOn())))
                .orElseGet(() -> stored.filter(active -> active.signedOn().isAfter(mandate.signedOn()))
                        .isPresent());
        return nothingNew ? Optional.empty() : Optional.of(between(stored, wanted));
    }

    void correct(Actor actor, Customer customer, CustomerRow row) {
        Mandate.of(row, customer.id())
                .ifPresentOrElse(mandate -> mandates.put(actor, mandate), () -> mandates.end(actor, customer.id()));
    }

    void keepForNew(CustomerRow row) {
        Mandate.of(row, 0).ifPresent(mandate -> {
            ofNewCustomers.putIfAbsent(row.customer(), row);
            newReferences.add(mandate.reference());
        });
    }

    /** Once the new customers have their ids. */
    void write(Map<String, Long> customerIds) {
        mandates.add(ofNewCustomers.values().stream()
                .flatMap(row -> Mandate.of(row, requireNonNull(customerIds.get(row.customer()))).stream())
                .toList());
    }

    /** Returns the customer's stored one with its reference. */
    private Optional<Mandate> check(Mandate mandate) {
        var known = mandates.withReference(mandate.reference());
        if (newReferences.contains(mandate.reference())
                || known.filter(other -> other.customerId() != mandate.customerId())
                        .isPresent()) {
            throw new Declined("mandate", "mandate-taken", mandate.reference());
        }
        if (mandate.signedOn().isAfter(today)) {
            throw new Declined("mandate_signed", "mandate-ahead");
        }
        return known;
    }

    private static Difference between(Optional<Mandate> from, Optional<Mandate> to) {
        return new Difference(
                CustomerColumn.MANDATE,
                from.map(Mandate::toString).orElse(""),
                to.map(Mandate::toString).orElse(""));
    }
}
