package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.notice.Message;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What the hotline has to put in the post: replacement SIM cards, beside the letters of the {@link PostQueue}. */
@Service
@Transactional
public class Errands {
    /** The id of the one-off fee. A tariff without it replaces a SIM for free. */
    private static final String SIM_FEE = "sim-swap";

    private static final int SHOWN = 100;

    /** Without an invoice's number, it is a SIM card. */
    public record Errand(long subscriptionId, long invoiceNumber, Instant asked) {
        public boolean isSim() {
            return invoiceNumber == 0;
        }
    }

    private final Withdrawals withdrawals;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Contracts contracts;
    private final PostQueue post;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Clock clock;

    Errands(
            Subscriptions subscriptions,
            Customers customers,
            Contracts contracts,
            PostQueue post,
            JdbcClient jdbc,
            Audit audit,
            Clock clock,
            Withdrawals withdrawals) {
        this.withdrawals = withdrawals;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.contracts = contracts;
        this.post = post;
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    public Money priceOfSim(Subscription line) {
        return contracts
                .tariffOf(line)
                .fees()
                .oneOff(SIM_FEE)
                .map(Fees.OneOff::amount)
                .orElse(Money.ZERO);
    }

    public boolean isSimOrdered(Subscription line) {
        return jdbc.sql("SELECT COUNT(*) FROM errand WHERE subscription_id = ? AND invoice_number = 0")
                        .param(line.lineId())
                        .query(Long.class)
                        .single()
                > 0;
    }

    public void orderSim(Actor actor, long id, Money shown) {
        var held = subscriptions.hold(actor, id);
        if (!held.contract().covers(BillingTime.day(clock.instant()))) {
            throw new Refused("contract-inactive");
        }
        if (isSimOrdered(held)) {
            throw new Refused("sim-ordered");
        }
        if (!priceOfSim(held).equals(shown)) {
            throw new Refused("offer-outdated");
        }
        var address = addressOf(customers.get(actor, held.customerId()));
        jdbc.sql("INSERT INTO errand VALUES (?, 0, ?)")
                .params(held.lineId(), clock.millis())
                .update();
        audit.change(actor, held.subject(), Phrase.of("audit.sim-ordered", shown));
        customers.tell(
                held,
                List.of(Message.of(
                        "sim-ordered:" + held.revision(),
                        Message.Topic.CONTRACT,
                        Message.Urgency.WARNING,
                        "sim-ordered",
                        address,
                        shown)));
        contracts
                .tariffOf(held)
                .fees()
                .oneOff(SIM_FEE)
                .ifPresent(fee -> subscriptions.record(
                        held, new ContractEvent.FeeCharged(clock.instant(), fee.id(), fee.amount(), fee.taxable())));
    }

    /** As {@link #orderSim(Actor, long, Money)}, and refused if the address is no longer the one that was shown. */
    public void orderSim(Actor actor, long id, Money shown, List<String> shownAddress) {
        var held = subscriptions.hold(actor, id);
        if (!customers.get(actor, held.customerId()).contact().addressLines().equals(shownAddress)) {
            throw new Refused("offer-outdated");
        }
        orderSim(actor, id, shown);
    }

    /** When the line's last replacement went into the post. */
    public Optional<LocalDate> simPostedOn(Subscription line) {
        return jdbc.sql("SELECT sim_posted_on FROM subscription WHERE id = ? AND sim_posted_on IS NOT NULL")
                .param(line.lineId())
                .query((row, index) -> row.getObject(1, LocalDate.class))
                .optional();
    }

    /** Until the card is posted. Its fee goes too. */
    public void cancelSim(Actor actor, long id) {
        var held = subscriptions.hold(actor, id);
        var asked = jdbc.sql("SELECT asked_ms FROM errand WHERE subscription_id = ? AND invoice_number = 0")
                .param(held.lineId())
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new Refused("sim-posted"));
        removeSim(held.lineId());
        audit.change(actor, held.subject(), Phrase.of("audit.sim-cancelled"));
        subscriptions.history(actor, id).stream()
                .filter(recorded -> recorded.event() instanceof ContractEvent.FeeCharged fee
                        && fee.feeId().equals(SIM_FEE)
                        && fee.at().toEpochMilli() >= asked)
                .findFirst()
                .ifPresent(fee -> withdrawals.replace(actor, held, fee, List.of()));
    }

    public boolean wantsPaper(Actor actor, long customerId) {
        return customers.get(actor, customerId).paper();
    }

    public void choosePaper(Actor actor, long customerId, boolean paper) {
        if (paper) {
            addressOf(customers.get(actor, customerId));
        }
        customers.choosePaper(actor, customerId, paper);
    }

    /**
     * Does nothing.
     *
     * @deprecated The notice that encloses an invoice puts it into the {@link PostQueue} where it is wanted.
     */
    @Deprecated
    public void postIfWanted(Subscription line, long invoiceNumber) {}

    /** The oldest SIM cards. */
    public List<Errand> sims(Actor actor) {
        actor.requireStaff();
        return jdbc.sql(
                        "SELECT subscription_id, asked_ms FROM errand WHERE invoice_number = 0 ORDER BY asked_ms FETCH FIRST "
                                + SHOWN + " ROWS ONLY")
                .query((row, index) ->
                        new Errand(presentNumberOf(row.getLong(1)), 0, Instant.ofEpochMilli(row.getLong(2))))
                .list();
    }

    private long presentNumberOf(long lineId) {
        return subscriptions
                .get(Actor.SYSTEM, lineId)
                .numbers()
                .in(BillingTime.month(clock.instant()))
                .subscriptionId();
    }

    /** The oldest SIM cards, and then the oldest of the invoices in the {@link PostQueue}. */
    public List<Errand> queue(Actor actor) {
        return Stream.concat(
                        sims(actor).stream(),
                        post.invoices(actor, SHOWN).stream()
                                .map(letter -> new Errand(
                                        letter.content().subscriptionId(),
                                        letter.content().enclosure(),
                                        BillingTime.startOf(letter.datedOn()))))
                .limit(SHOWN)
                .toList();
    }

    /** SIM cards and letters. */
    public long count() {
        return jdbc.sql("SELECT COUNT(*) FROM errand").query(Long.class).single() + post.count();
    }

    public void finish(Actor actor, Errand errand) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, errand.subscriptionId());
        if (errand.isSim()
                ? noteSimPosted(held.lineId())
                : post.confirmInvoicePosted(actor, held.customerId(), errand.invoiceNumber())) {
            audit.change(
                    actor.because("–"),
                    held.subject(),
                    Phrase.of(errand.isSim() ? "audit.sim-posted" : "audit.invoice-posted"));
        }
    }

    private boolean noteSimPosted(long lineId) {
        boolean waited = removeSim(lineId);
        if (waited) {
            jdbc.sql("UPDATE subscription SET sim_posted_on = ? WHERE id = ?")
                    .params(BillingTime.day(clock.instant()), lineId)
                    .update();
        }
        return waited;
    }

    private boolean removeSim(long subscriptionId) {
        return jdbc.sql("DELETE FROM errand WHERE subscription_id = ? AND invoice_number = 0")
                        .param(subscriptionId)
                        .update()
                > 0;
    }

    private static String addressOf(Customer customer) {
        if (customer.contact().street().isEmpty() || customer.contact().city().isEmpty()) {
            throw new Refused("no-address");
        }
        return String.join(", ", customer.contact().addressLines());
    }
}
