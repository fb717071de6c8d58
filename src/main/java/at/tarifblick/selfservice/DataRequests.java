package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Refills;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Lets a line's own user ask for a refill of data, which only the contract's holder can book. */
@Service
@Transactional
public class DataRequests {
    private static final String OF_THE_LINE = "account_id IN (SELECT id FROM account WHERE subscription_id = ?)";

    private final JdbcClient jdbc;
    private final Months months;
    private final Refills refills;
    private final LineUsers users;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;

    DataRequests(
            JdbcClient jdbc,
            Months months,
            Refills refills,
            LineUsers users,
            Subscriptions subscriptions,
            Customers customers,
            Audit audit) {
        this.jdbc = jdbc;
        this.months = months;
        this.refills = refills;
        this.users = users;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
    }

    /**
     * The line's request of the running month, by one query. A refill lapses with its month, and so does the request. Any refill of
     * data since then grants it, whoever booked that.
     */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Optional<DataRequest> of(MonthStatus status) {
        if (!status.isActive()) {
            return Optional.empty();
        }
        long booked = status.terms().refills().stream()
                .filter(booking -> booking.refill().allowance() == Allowance.DATA)
                .count();
        return jdbc.sql(
                        "SELECT a.name, r.refill_id, r.asked_ms, r.booked_before, r.stage FROM account a JOIN data_request r ON r.account_id = a.id WHERE a.subscription_id = ? AND r.asked_ms >= ?")
                .params(
                        status.subscription().lineId(),
                        BillingTime.startOf(status.month()).toEpochMilli())
                .query((row, index) -> new DataRequest(
                        row.getString(1),
                        row.getString(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        booked > row.getLong(4)
                                ? DataRequest.Stage.GRANTED
                                : DataRequest.Stage.valueOf(row.getString(5))))
                .optional();
    }

    /** Asking while a request is open changes nothing. */
    public void ask(Actor user, long subscriptionId, String refillId) {
        if (!user.isLineUser()) {
            throw new Unavailable();
        }
        var status = months.holdActive(user, subscriptionId, unchanged -> true);
        var line = status.subscription();
        var account = users.of(Actor.SYSTEM, line).orElseThrow(Unavailable::new);
        var last = of(status);
        if (last.filter(DataRequest::isOpen).isPresent()) {
            return;
        }
        if (last.filter(request -> !request.allowsAnotherOn(status.today())).isPresent()) {
            throw new Refused("request-declined");
        }
        UnusableOffers.refuse(status, refillId);
        var offer = RefillOffer.of(status, Allowance.DATA).stream()
                .filter(each -> each.refill().id().equals(refillId))
                .findFirst()
                .orElseThrow(() -> new Refused("offer-outdated"));
        jdbc.sql("DELETE FROM data_request WHERE account_id = ?")
                .param(account.id())
                .update();
        jdbc.sql("INSERT INTO data_request VALUES (?, ?, ?, ?, ?)")
                .params(
                        account.id(),
                        refillId,
                        status.present().toEpochMilli(),
                        offer.bookedBefore(),
                        DataRequest.Stage.OPEN.name())
                .update();
        var pack = Phrase.under(status.tariff(), words -> words.refill(offer.refill()));
        audit.change(user, line.subject(), Phrase.of("audit.data-requested", pack));
        // An SMS would reach the one who asks.
        customers.tell(
                line,
                List.of(Message.of(
                                "data-requested:" + line.revision(),
                                Message.Topic.HELP,
                                Message.Urgency.WARNING,
                                "data-requested",
                                account.name(),
                                pack,
                                line.number(),
                                offer.validUntil())
                        .untexted()));
    }

    /** Books the offer as it was shown, and nothing if its price or month is another by now. */
    public void grant(Actor holder, RefillOffer shown) {
        var status = holdAsHolder(holder, shown.subscriptionId());
        var request = openRequestOf(status);
        UnusableOffers.refuse(status, shown.refill().id());
        if (!request.offerIn(status).equals(Optional.of(shown))) {
            throw new Refused("request-outdated");
        }
        refills.book(holder, shown);
        close(status, DataRequest.Stage.GRANTED);
    }

    public void decline(Actor holder, long subscriptionId) {
        var status = holdAsHolder(holder, subscriptionId);
        openRequestOf(status);
        close(status, DataRequest.Stage.DECLINED);
        audit.change(holder, status.subscription().subject(), Phrase.of("audit.data-declined"));
    }

    private MonthStatus holdAsHolder(Actor holder, long subscriptionId) {
        holder.requireToBe(subscriptions.get(holder, subscriptionId).customerId());
        return months.holdActive(holder, subscriptionId);
    }

    private DataRequest openRequestOf(MonthStatus held) {
        return of(held).filter(DataRequest::isOpen).orElseThrow(() -> new Refused("request-closed"));
    }

    private void close(MonthStatus held, DataRequest.Stage stage) {
        jdbc.sql("UPDATE data_request SET stage = ? WHERE " + OF_THE_LINE)
                .params(stage.name(), held.subscription().lineId())
                .update();
    }
}
