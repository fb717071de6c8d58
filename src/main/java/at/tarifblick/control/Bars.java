package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets and lifts bars. */
@Service
@Transactional
public class Bars {
    private final Months months;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;

    Bars(Months months, Subscriptions subscriptions, Customers customers, Audit audit) {
        this.customers = customers;
        this.months = months;
        this.subscriptions = subscriptions;
        this.audit = audit;
    }

    public static Set<Bar> active(MonthStatus status) {
        return status.subscription().contract().barsAt(status.present());
    }

    public void set(Actor actor, long id, Bar bar, boolean barred) {
        var status = months.holdActive(actor, id, now -> barred);
        if (active(status).contains(bar) != barred) {
            subscriptions.record(status.subscription(), new ContractEvent.BarSet(status.present(), bar, barred));
            audit.change(
                    actor,
                    status.subscription().subject(),
                    Phrase.of(barred ? "audit.barred" : "audit.unbarred", Phrase.of("control.bar", bar)));
            if (bar == Bar.SIM) {
                customers.tell(
                        status.subscription(), List.of(status.subscription().simNotice(barred)));
            }
        }
    }
}
