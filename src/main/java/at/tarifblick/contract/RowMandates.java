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
    private final boolean corrects;
    private final Map<String, CustomerRow> ofNewCustomers = new LinkedHashMap<>();
    private final Set<String> newReferences = new HashSet<>();

    RowMandates(Mandates mandates, LocalDate today, boolean corrects) {
        this.mandates = mandates;
        this.today = today;
        this.corrects = corrects;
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
            return earlier.filter(first -> wanted.filter(first::isSameAs).isEmpty())
                    .map(first -> between(earlier, wanted));
        }
        var stored = mandates.of(Actor.SYSTEM, customer.id());
        if (wanted.isEmpty()) {
            return stored.map(active -> between(stored, wanted));
        }
        var mandate = wanted.get();
        boolean nothingNew = check(mandate)
                .map(known -> known.ended() || known.isSameAs(mandate))
                .orElseGet(() -> stored.filter(active -> active.signedOn().isAfter(mandate.signedOn()))
                        .isPresent());
        if (!nothingNew) {
            return Optional.of(between(stored, wanted));
        }
        // A file that was imported before BICs were read is still a duplicate, and only an update adds them.
        return stored.filter(active -> active.isSameAs(mandate)
                        && row.more().cells().containsKey(CustomerColumn.BIC)
                        && !active.bic().equals(mandate.bic())
                        && (corrects || !active.bic().isEmpty()))
                .map(active -> new Difference(CustomerColumn.BIC, active.bic(), mandate.bic()));
    }

    /** A difference in another column is none of its business. */
    void correct(Actor actor, Customer customer, CustomerRow row, Difference difference) {
        if (difference.column() == CustomerColumn.BIC) {
            mandates.changeBic(actor, customer, difference.to());
        } else if (difference.column() == CustomerColumn.MANDATE) {
            var wanted = Mandate.of(row, customer.id());
            // A row that says nothing of the BIC leaves that of the same account alone.
            var kept = mandates.of(actor, customer.id())
                    .filter(active -> active.iban().equals(row.more().text(CustomerColumn.IBAN))
                            && !row.more().cells().containsKey(CustomerColumn.BIC));
            wanted.map(mandate -> mandate.withBic(kept.orElse(mandate).bic()))
                    .ifPresentOrElse(mandate -> mandates.put(actor, mandate), () -> mandates.end(actor, customer.id()));
        }
    }

    void keepForNew(CustomerRow row) {
        Mandate.of(row, 0).ifPresent(mandate -> {
            ofNewCustomers.merge(
                    row.customer(),
                    row,
                    (first, later) -> first.more().text(CustomerColumn.BIC).isEmpty() ? later : first);
            newReferences.add(Mandate.keyOf(mandate.reference()));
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
        var known = mandate.customerId() < 0
                ? Optional.<Mandate>empty()
                : mandates.withReference(mandate.customerId(), mandate.reference());
        if (newReferences.contains(Mandate.keyOf(mandate.reference()))
                || (known.isEmpty() && mandates.isTaken(mandate.reference()))) {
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
