package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.contract.Customers;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Progress;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes a bill run or its preview through all customers. One customer's failure is noted, and stops no other. */
@Component
class CustomerRounds {
    private static final Logger LOG = LoggerFactory.getLogger(CustomerRounds.class);

    private final Customers customers;
    private final Gaps gaps;

    CustomerRounds(Customers customers, Gaps gaps) {
        this.customers = customers;
        this.gaps = gaps;
    }

    /** The work takes a customer's id, and opens its own transaction. */
    BillRuns.Result forEachCustomer(
            Actor actor, YearMonth month, Progress progress, LongFunction<Optional<BillRuns.Drawn>> work) {
        var review = new Review();
        progress.expect(customers.count());
        var failures = visit(
                actor, progress, id -> work.apply(id).ifPresent(drawn -> review.add(drawn.customer(), drawn.draft())));
        return review.result(failures, gaps.warnings(month));
    }

    /** By the ids of the customers who would get an invoice. */
    Map<Long, Totals> totalsByCustomer(Actor actor, LongFunction<Optional<BillRuns.Drawn>> trial) {
        var totals = new HashMap<Long, Totals>();
        visit(
                actor,
                new Progress(),
                id -> trial.apply(id)
                        .ifPresent(drawn ->
                                totals.put(id, Totals.ofOne(drawn.draft().total()))));
        return totals;
    }

    private List<BillRuns.Failure> visit(Actor actor, Progress progress, LongConsumer work) {
        var failures = new ArrayList<BillRuns.Failure>();
        customers.ids(actor).forEach(id -> {
            try {
                work.accept(id);
            } catch (RuntimeException e) {
                var cause = causeOf(e, id);
                failures.add(new BillRuns.Failure(customers.get(actor, id).number(), cause));
            }
            progress.advance(1);
        });
        return failures;
    }

    private static Label causeOf(RuntimeException failure, long customerId) {
        if (failure instanceof Totals.Changed) {
            return Phrase.of("invoice.changed-during-run").label();
        }
        if (failure instanceof Refused refused) {
            return refused.cause();
        }
        if (Outage.caused(failure)) {
            throw failure;
        }
        LOG.error("The invoice of the customer with id {} failed", customerId, failure);
        return Phrase.of("invoice.failed").label();
    }
}
