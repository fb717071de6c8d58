package at.tarifblick.notice;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.notice.DeliveryStore.Pile;
import at.tarifblick.notice.NoticeDelivery.LetterState;
import at.tarifblick.outbox.Enclosures;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The letters that wait for staff. They take the oldest into one printout, and then confirm that printout as posted. */
@Service
public class PostQueue {
    /** A printout is set in memory as a whole. */
    public static final int MOST_IN_A_PRINTOUT = 200;

    /**
     * The queue as staff see it.
     *
     * @param toPrint how many letters can go into the next printout
     * @param spoiled letters that were printed and have since been withdrawn or changed, so that their sheets must not be posted
     * @param withoutAddress the oldest of the letters whose customer has no postal address
     */
    public record Standing(
            long toPrint,
            List<NoticeDelivery> printed,
            List<NoticeDelivery> spoiled,
            List<NoticeDelivery> withoutAddress) {
        public boolean hasPrintout() {
            return !printed.isEmpty() || !spoiled.isEmpty();
        }
    }

    private final DeliveryStore store;
    private final Transactions transactions;
    private final ApplicationEventPublisher publisher;
    private final Audit audit;
    private final Clock clock;

    PostQueue(
            DeliveryStore store,
            Transactions transactions,
            ApplicationEventPublisher publisher,
            Audit audit,
            Clock clock) {
        this.store = store;
        this.transactions = transactions;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    public Standing standing(Actor actor) {
        actor.requireStaff();
        return new Standing(
                store.count(Pile.TO_PRINT),
                all(Pile.PRINTED),
                all(Pile.SPOILED),
                store.oldest(Pile.WITHOUT_ADDRESS, MOST_IN_A_PRINTOUT));
    }

    /** The letters that staff can print or post. */
    public long count() {
        return store.count(Pile.TO_PRINT) + store.count(Pile.PRINTED);
    }

    /** The customers for whom a letter waits that has no address to go to. */
    public long unreachableCustomers() {
        return store.countCustomers(Pile.WITHOUT_ADDRESS);
    }

    /** Makes the oldest letters the printout. While there is one, later letters wait for the next. */
    public void print(Actor actor) {
        actor.requireStaff();
        publisher.publishEvent(new PostHandled());
        transactions.run(() -> {
            if (store.count(Pile.PRINTED) + store.count(Pile.SPOILED) == 0) {
                var letters = store.oldest(Pile.TO_PRINT, MOST_IN_A_PRINTOUT);
                if (letters.isEmpty()) {
                    throw new Refused("nothing-to-post");
                }
                letters.forEach(letter -> store.move(letter, LetterState.PRINTED));
            }
        });
    }

    /** The letters of the printout that are still true today, oldest first. */
    public List<NoticeDelivery> printout(Actor actor) {
        actor.requireStaff();
        publisher.publishEvent(new PostHandled());
        return all(Pile.PRINTED);
    }

    /** Notes the printout as posted today. It is refused unless the printout still is exactly the letters that were shown. */
    public void confirmPosted(Actor actor, List<NoticeDelivery> shown) {
        actor.requireStaff();
        publisher.publishEvent(new PostHandled());
        transactions.run(() -> {
            var printed = all(Pile.PRINTED);
            if (!sheets(printed).equals(sheets(shown)) || !printed.stream().allMatch(this::post)) {
                throw new Refused("changed-since-shown", (Phrase) texts -> texts.count("post.printed", printed.size()));
            }
            store.forgetSpoiled();
            if (!printed.isEmpty()) {
                audit.change(actor, texts -> texts.count("post.audit.posted", printed.size()));
            }
        });
        publisher.publishEvent(new PostHandled());
    }

    /** The oldest letters that are invoices, printed or not. */
    public List<NoticeDelivery> invoices(Actor actor, int most) {
        actor.requireStaff();
        return store.oldest(Pile.INVOICES, most);
    }

    /** For an invoice that staff have printed by itself. Returns whether it was in the queue. */
    @Transactional(propagation = Propagation.MANDATORY)
    public boolean confirmInvoicePosted(Actor actor, long customerId, long invoiceNumber) {
        actor.requireStaff();
        return store.ofCustomer(customerId).stream()
                .filter(letter -> letter.isInPostQueue()
                        && letter.content().enclosureKind() == Enclosures.Kind.INVOICE
                        && letter.content().enclosure() == invoiceNumber)
                .anyMatch(this::post);
    }

    private boolean post(NoticeDelivery letter) {
        boolean posted = store.move(letter, LetterState.POSTED);
        if (posted) {
            store.markSent(letter, BillingTime.day(clock.instant()));
        }
        return posted;
    }

    /** What is on paper. A letter's mail may have been delivered meanwhile without changing that. */
    private static List<NoticeContent> sheets(List<NoticeDelivery> letters) {
        return letters.stream().map(NoticeDelivery::content).toList();
    }

    private List<NoticeDelivery> all(Pile pile) {
        return store.oldest(pile, Integer.MAX_VALUE);
    }
}
