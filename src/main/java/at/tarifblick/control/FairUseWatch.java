package at.tarifblick.control;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.FairUseCase.Stage;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Presence;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Observes, warns, waits two weeks, surcharges, and clears again. */
@Service
public class FairUseWatch {
    private final FairUseCases cases;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Months months;
    private final Transactions transactions;
    private final Audit audit;

    FairUseWatch(
            FairUseCases cases,
            Subscriptions subscriptions,
            Customers customers,
            Months months,
            Transactions transactions,
            Audit audit) {
        this.cases = cases;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.months = months;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Absent under a tariff without a fair-use policy. */
    public Optional<FairUseStanding> standing(MonthStatus status) {
        if (status.tariff().roaming().fairUse() == null) {
            return Optional.empty();
        }
        var from = status.month().minusMonths(FairUseStanding.MONTHS_OBSERVED);
        var today = status.today();
        var sums = months.sumsOfLine(status.subscription(), from.minusMonths(1));
        // The first observed month counts in full only with use on or before this day of it.
        int daysUpToToday = (int) ((1L << today.getDayOfMonth()) - 1);
        boolean longEnough = sums.stream()
                .anyMatch(month -> month.month().isBefore(from)
                        ? month.rated() > 0
                        : month.month().equals(from)
                                && ((month.presence().homeDays()
                                                        | month.presence().euDays())
                                                & daysUpToToday)
                                        != 0);
        var pattern = TravelPattern.of(sums.stream()
                .filter(month -> !month.month().isBefore(from))
                .map(MonthSums::presence)
                .toList());
        var open = cases.findById(status.subscription().lineId()).or(() -> surchargeWithoutCase(status));
        return Optional.of(new FairUseStanding(
                open.map(FairUseCase::stage).orElse(Stage.CLEARED),
                open.map(FairUseCase::since).orElse(null),
                from,
                longEnough,
                pattern));
    }

    @Scheduled(cron = "0 10 4 * * *", zone = "Europe/Vienna")
    public void observe() {
        // Most need nothing. The first look stays outside the transaction, so that the second reads everything afresh.
        var due = subscriptions
                .all(Actor.SYSTEM)
                .filter(subscription -> step(subscription).isPresent());
        transactions.runEach(
                due,
                subscription -> step(subscriptions.hold(Actor.SYSTEM, subscription.id()))
                        .ifPresent(Runnable::run));
    }

    @Transactional
    public void setByStaff(Actor actor, long id, boolean surcharged) {
        actor.requireStaff();
        var status = months.holdActive(actor, id);
        var standing = standing(status).orElseThrow(() -> new Refused("no-fair-use"));
        move(actor, status, standing, surcharged ? Stage.SET_BY_STAFF : Stage.CLEARED);
    }

    /** An earlier release's hand-over took the surcharge to the new number, and left its case behind. */
    private static Optional<FairUseCase> surchargeWithoutCase(MonthStatus status) {
        var line = status.subscription();
        return line.contract()
                .latest(ContractEvent.FairUseSet.class, status.present())
                .filter(ContractEvent.FairUseSet::surcharged)
                .map(set -> new FairUseCase(line.lineId(), Stage.SURCHARGED, BillingTime.day(set.at())));
    }

    private Optional<Runnable> step(Subscription subscription) {
        return months.find(subscription, months.running())
                .filter(MonthStatus::isActive)
                .flatMap(status -> standing(status).flatMap(standing -> {
                    var next = standing.nextStage(
                            status.today(), () -> patternSince(status, requireNonNull(standing.since())));
                    return next == standing.stage()
                            ? Optional.empty()
                            : Optional.of(() -> move(Actor.SYSTEM, status, standing, next));
                }));
    }

    private TravelPattern patternSince(MonthStatus status, LocalDate warned) {
        var presences = new ArrayList<Presence>();
        for (var month = YearMonth.from(warned); !month.isAfter(status.month()); month = month.plusMonths(1)) {
            var presence = Presence.NONE;
            for (var entry : months.findOfLine(status.subscription(), month)
                    .map(months::records)
                    .map(RatedMonth::entries)
                    .orElse(List.of())) {
                if (entry.outcome() instanceof Charge
                        && BillingTime.day(entry.usage().start()).isAfter(warned)) {
                    presence = presence.plus(entry.usage(), status.tariff());
                }
            }
            presences.add(presence);
        }
        return TravelPattern.of(presences);
    }

    private void move(Actor actor, MonthStatus status, FairUseStanding before, Stage stage) {
        var subscription = status.subscription();
        var today = status.today();
        var after = new FairUseStanding(stage, today, before.observedFrom(), before.longEnough(), before.pattern());
        cases.save(new FairUseCase(subscription.lineId(), stage, today));
        if (after.isSurcharged() != before.isSurcharged()) {
            subscriptions.record(subscription, new ContractEvent.FairUseSet(status.present(), after.isSurcharged()));
        }
        audit.change(actor, subscription.subject(), Phrase.of("audit.fair-use", stage));
        var key = "fair-use." + (after.isSurcharged() ? "surcharged" : Keywords.of(stage));
        var urgency = stage == Stage.CLEARED ? Message.Urgency.INFORMATION : Message.Urgency.WARNING;
        customers.tell(
                subscription,
                List.of(Message.of(
                        key + ":" + subscription.revision(),
                        Message.Topic.ROAMING,
                        urgency,
                        key,
                        FairUseStanding.surcharges(status),
                        before.pattern().euDays(),
                        before.pattern().homeDays(),
                        after.deadline())));
    }
}
