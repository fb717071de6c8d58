package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.billing.Obstacles;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.identity.Accounts;
import at.tarifblick.operator.Operator;
import at.tarifblick.outbox.Outbox;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** The checklist of an installation that has no invoice yet. Nobody ticks it: each step is read from what is there. */
@Service
public class GoingLive {
    public record Item(Step step, boolean done) {}

    private final Operator operator;
    private final Obstacles obstacles;
    private final Tariffs tariffs;
    private final Outbox outbox;
    private final Accounts accounts;
    private final Figures figures;
    private final BillingStart start;
    private final BilledMonths billed;
    private final SingletonSupplier<Catalog> shipped =
            SingletonSupplier.of(() -> TariffFiles.catalog(TariffFiles.shipped()));

    GoingLive(
            Operator operator,
            Obstacles obstacles,
            Tariffs tariffs,
            Outbox outbox,
            Accounts accounts,
            Figures figures,
            BillingStart start,
            BilledMonths billed) {
        this.operator = operator;
        this.obstacles = obstacles;
        this.tariffs = tariffs;
        this.outbox = outbox;
        this.accounts = accounts;
        this.figures = figures;
        this.start = start;
        this.billed = billed;
    }

    /** Empty once an invoice stands. */
    public List<Item> checklist(Actor actor) {
        actor.requireAdministrator();
        return isDone(Step.FIRST_RUN, actor)
                ? List.of()
                : Stream.of(Step.values())
                        .map(step -> new Item(step, step != Step.FIRST_RUN && isDone(step, actor)))
                        .toList();
    }

    private boolean isDone(Step step, Actor actor) {
        return switch (step) {
            case OPERATOR ->
                !operator.name().equals("Tarifblick") && obstacles.ofOperator().isEmpty();
            case TARIFFS -> tariffs.problems().isEmpty() && (isDone(Step.CUSTOMERS, actor) || hasOwnTariff());
            case MAIL -> outbox.sendsMail();
            case WEBHOOK -> outbox.sendsWebhooks();
            case STAFF ->
                accounts.staff(actor).stream()
                                .filter(account -> account.isEnabled() && account.isInUse())
                                .count()
                        > 1;
            case CUSTOMERS -> figures.newestSubscription() > 0;
            case USAGE -> figures.hasRatedUsage();
            case FIRST_MONTH -> start.firstMonth().isPresent();
            case FIRST_RUN -> !billed.now(actor).totals().isEmpty();
        };
    }

    /** An operator who sells the shipped tariffs has none, and shows that by enrolling customers. */
    private boolean hasOwnTariff() {
        return tariffs.catalog().allVersions().size()
                > shipped.obtain().allVersions().size();
    }
}
