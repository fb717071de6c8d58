package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates customers and subscriptions, from a file's row or the hotline's form. It never changes what is stored. */
@Service
@Transactional(noRollbackFor = Enrolment.Declined.class)
public class Enrolment {
    /** The subscription; it is not new if just this one was there already. */
    public record Enrolled(long subscriptionId, boolean isNew) {}

    /** Thrown before anything is written, so that the other rows of a file can go on in the same transaction. */
    public static final class Declined extends Refused {
        private final String column;

        Declined(String column, String key, Object... values) {
            super(key, values);
            this.column = column;
        }

        public String column() {
            return column;
        }
    }

    private final CustomerRows customers;
    private final SubscriptionRows rows;
    private final Subscriptions subscriptions;
    private final SearchIndex index;
    private final Tariffs tariffs;
    private final Audit audit;
    private final Tenures tenures;
    private final JdbcClient jdbc;
    private final Clock clock;

    Enrolment(
            CustomerRows customers,
            SubscriptionRows rows,
            Subscriptions subscriptions,
            SearchIndex index,
            Tariffs tariffs,
            Audit audit,
            Tenures tenures,
            JdbcClient jdbc,
            Clock clock) {
        this.tenures = tenures;
        this.jdbc = jdbc;
        this.clock = clock;
        this.customers = customers;
        this.rows = rows;
        this.subscriptions = subscriptions;
        this.index = index;
        this.tariffs = tariffs;
        this.audit = audit;
    }

    public Enrolled enrol(Actor actor, CustomerRow row) {
        actor.requireStaff();
        var known = customers
                .findByCustomerNumber(row.customer())
                .map(CustomerEntity::snapshot)
                .orElse(null);
        if (known != null) {
            customers.hold(known.id());
            if (!Contact.of(row).agreesWith(known.contact())) {
                throw new Declined("customer", "customer-differs", row.customer());
            }
        }
        if (!tenures.isFree(row.number(), row.start(), null, 0)) {
            var holders = subscriptions.withEvents(rows.withNumber(row.number().digits()));
            return recognise(
                    holders.stream()
                            .filter(holder -> holder.holdsNumberIn(YearMonth.from(row.start())))
                            .findFirst()
                            .orElseThrow(),
                    known,
                    row);
        }
        check(row, known == null ? List.of() : subscriptions.withEvents(rows.ofCustomer(known.id())));
        return create(
                actor,
                known == null
                        ? customers
                                .save(new CustomerEntity(row.customer(), Contact.of(row)))
                                .snapshot()
                        : known,
                row);
    }

    private static Enrolled recognise(Subscription stored, @Nullable Customer known, CustomerRow row) {
        if (known == null || stored.customerId() != known.id()) {
            throw new Declined("number", "number-taken", row.number());
        }
        var contract = stored.contract();
        boolean sameDiscount = row.discount() == null
                || contract.all(ContractEvent.DiscountSet.class).stream()
                        .anyMatch(set -> Objects.equals(set.discountId(), row.discount()));
        boolean sameTariff = contract.firstTariffId().equals(row.tariff())
                || contract.all(ContractEvent.TariffChanged.class).stream()
                        .anyMatch(change -> change.tariffId().equals(row.tariff()));
        if (!sameTariff || !stored.start().equals(row.start()) || !sameDiscount) {
            throw new Declined("number", "subscription-differs", row.number());
        }
        return new Enrolled(stored.id(), false);
    }

    private void check(CustomerRow row, List<Subscription> others) {
        var catalog = tariffs.catalog();
        var versions = catalog.versionsOf(row.tariff());
        if (versions.isEmpty()) {
            throw new Declined("tariff", "no-such-tariff", row.tariff(), String.join(", ", catalog.ids()));
        }
        var tariff = catalog.find(row.tariff(), YearMonth.from(row.start())).orElse(versions.getFirst());
        var most = tariff.contract().maxContracts();
        long ofBrand = others.stream()
                .filter(other -> !other.isWithdrawn())
                .filter(other -> other.contract().end() == null
                        || other.contract().covers(row.start())
                        || other.start().isAfter(row.start()))
                .filter(other -> catalog.versionsOf(other.contract().firstTariffId()).stream()
                        .anyMatch(version -> version.brand().equals(tariff.brand())))
                .count();
        if (most != null && ofBrand >= most) {
            throw new Declined("tariff", "too-many-contracts", most, tariff.brand());
        }
        var discount = row.discount();
        if (discount != null && tariff.discount(discount).isEmpty()) {
            throw new Declined("discount", "no-such-discount", discount);
        }
        if (discount != null && others.stream().anyMatch(other -> Contracts.hasDiscountFrom(other, row.start()))) {
            throw new Declined("discount", "one-discount");
        }
    }

    /** A month that is over may have been billed by another system, unless the line began when this one was billing already. */
    private YearMonth unaskedFrom(LocalDate start) {
        var first = YearMonth.from(start);
        var running = BillingTime.month(clock.instant());
        boolean ours = !first.isBefore(running)
                || jdbc.sql(
                                "SELECT billing_month FROM invoice WHERE credit_note = 0 ORDER BY billing_month DESC FETCH FIRST 1 ROWS ONLY")
                        .query(Integer.class)
                        .optional()
                        .filter(lastBilled -> lastBilled <= Columns.of(first))
                        .isPresent();
        return ours ? first : running;
    }

    private Enrolled create(Actor actor, Customer customer, CustomerRow row) {
        long id = tenures.admit(new SubscriptionEntity(
                customer.id(), row.number(), row.tariff(), row.start(), unaskedFrom(row.start())));
        index.write(customer, id, row.number());
        var subscription = subscriptions.get(Actor.SYSTEM, id);
        audit.change(
                actor,
                subscription.subject(),
                Phrase.of("audit.enrolled", row.tariff(), row.start(), customer.number()));
        if (row.discount() != null) {
            subscription = subscriptions.record(
                    subscription, new ContractEvent.DiscountSet(BillingTime.startOf(row.start()), row.discount()));
        }
        // Records may have waited for this number, from before its start too.
        subscriptions.changed(subscription, YearMonth.from(LocalDate.EPOCH));
        return new Enrolled(id, true);
    }
}
