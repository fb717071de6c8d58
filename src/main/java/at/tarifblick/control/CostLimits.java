package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes cost limits. Each change is a dated event that bears only on later records, so what was waived stays waived. */
@Service
@Transactional
public class CostLimits {
    public static final Money HIGHEST = Money.of("9999");

    private final Months months;
    private final Subscriptions subscriptions;
    private final Audit audit;

    CostLimits(Months months, Subscriptions subscriptions, Audit audit) {
        this.months = months;
        this.subscriptions = subscriptions;
        this.audit = audit;
    }

    /** Sets the limit abroad or the personal one until further notice, or lifts it. */
    public void set(Actor actor, long id, Limit limit, @Nullable Money amount) {
        if (limit == Limit.DATA_HOME) {
            throw new IllegalArgumentException("The limit at home is statutory: waive or restore it");
        }
        if (amount != null && (amount.cents() < 0 || amount.compareTo(HIGHEST) > 0)) {
            throw new Refused("limit-range", HIGHEST);
        }
        change(
                actor,
                months.holdActive(actor, id, now -> lowers(LimitStanding.of(now, limit), amount)),
                limit,
                amount,
                false);
    }

    /** Passes the limit that was shown. A second click finds another one, and so cannot pass the second stop too. */
    public void continueThisMonth(Actor actor, long id, YearMonth month, LimitStanding shown) {
        var status = months.holdActive(actor, id);
        var standing = LimitStanding.of(status, shown.limit());
        if (!status.month().equals(month)
                || !standing.canContinue()
                || !Objects.equals(standing.amount(), shown.amount())) {
            throw new Refused("offer-outdated");
        }
        change(actor, status, shown.limit(), standing.afterContinuing(status.tariff()), true);
    }

    /** The law wants this expressly and in writing, so only the customer can declare it. */
    public void waiveAtHome(Actor actor, long id, boolean declared) {
        var status = months.holdActive(actor, id);
        actor.requireToBe(status.subscription().customerId());
        if (!declared) {
            throw new Refused("declaration-missing");
        }
        change(
                actor.because(Phrase.of(
                                "control.waiver.declaration",
                                status.tariff().limits().home())
                        .label()
                        .german()),
                status,
                Limit.DATA_HOME,
                null,
                false);
    }

    public void restoreAtHome(Actor actor, long id) {
        var status = months.holdActive(actor, id);
        change(actor, status, Limit.DATA_HOME, status.tariff().limits().home(), false);
    }

    private void change(Actor actor, MonthStatus status, Limit limit, @Nullable Money amount, boolean thisMonthOnly) {
        subscriptions.record(
                status.subscription(), new ContractEvent.LimitSet(status.present(), limit, amount, thisMonthOnly));
        var name = Phrase.of("usage.limit", limit);
        var change =
                amount == null ? Phrase.of("audit.limit-lifted", name) : Phrase.of("audit.limit-set", name, amount);
        audit.change(
                actor,
                status.subscription().subject(),
                thisMonthOnly ? change.then(Phrase.of("audit.this-month-only")) : change);
    }

    private static boolean lowers(LimitStanding standing, @Nullable Money amount) {
        return amount != null
                && Stream.of(standing.amount(), standing.nextMonth())
                        .allMatch(set -> set == null || amount.compareTo(set) <= 0);
    }
}
