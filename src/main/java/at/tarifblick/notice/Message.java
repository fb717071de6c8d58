package at.tarifblick.notice;

import at.tarifblick.outbox.Enclosures;
import at.tarifblick.outbox.Order;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.util.List;

/**
 * A notice before it is sent.
 *
 * @param occasion a subscription gets one notice for each occasion, however often it is raised
 * @param orders for the network, which go once along with it
 * @param details follow the body, but in no SMS
 * @param enclosure the number of the document that goes with the mail or letter, or 0
 * @param texted whether the network gets it for the phone, besides the inbox and the mail
 */
public record Message(
        String occasion,
        Topic topic,
        Urgency urgency,
        Phrase title,
        Phrase body,
        List<Order> orders,
        boolean texted,
        boolean mailed,
        long enclosure,
        Phrase details,
        Enclosures.Kind enclosureKind) {
    public Message(
            String occasion,
            Topic topic,
            Urgency urgency,
            Phrase title,
            Phrase body,
            List<Order> orders,
            boolean texted,
            boolean mailed,
            long enclosure,
            Phrase details) {
        this(
                occasion,
                topic,
                urgency,
                title,
                body,
                orders,
                texted,
                mailed,
                enclosure,
                details,
                Enclosures.Kind.INVOICE);
    }

    public Message(String occasion, Topic topic, Urgency urgency, Phrase title, Phrase body) {
        this(occasion, topic, urgency, title, body, List.of(), true, true, 0, texts -> "");
    }

    /** Where in the portal the reader can act on it. */
    public enum Topic {
        OVERVIEW(""),
        REFILLS("/refills"),
        COST_CONTROL("/cost-control"),
        ROAMING("/roaming"),
        INVOICES("/invoices"),
        TARIFF("/tariff"),
        CONTRACT("/contract"),
        HELP("/help"),
        ENQUIRIES("/help/messages"),
        LOST_PHONE("/help/lost-phone");

        private final String page;

        Topic(String page) {
            this.page = page;
        }

        /** Rather than one of their lines. */
        boolean concernsTheCustomer() {
            return this == INVOICES;
        }

        public String path(long subscriptionId) {
            return "line/" + subscriptionId + page;
        }
    }

    public enum Urgency {
        INFORMATION,
        WARNING,
        STOP
    }

    /** Takes the texts {@code notice.KEY.title} and {@code notice.KEY.body}, which share their values. */
    public static Message of(String occasion, Topic topic, Urgency urgency, String key, Object... values) {
        return new Message(
                occasion,
                topic,
                urgency,
                Phrase.of("notice." + key + ".title", values),
                Phrase.of("notice." + key + ".body", values));
    }

    /** That a correction has changed what a subscriber pays. */
    public static Message corrected(String occasion, Phrase what, Money change) {
        return of(
                "corrected:" + occasion,
                Topic.INVOICES,
                Urgency.INFORMATION,
                change.cents() < 0 ? "corrected.less" : "corrected.more",
                what,
                change.cents() < 0 ? change.negated() : change);
    }

    public Message adding(Phrase more) {
        return new Message(
                occasion,
                topic,
                urgency,
                title,
                body.then(more),
                orders,
                texted,
                mailed,
                enclosure,
                details,
                enclosureKind);
    }

    public Message with(Order order) {
        return new Message(
                occasion,
                topic,
                urgency,
                title,
                body,
                List.of(order),
                texted,
                mailed,
                enclosure,
                details,
                enclosureKind);
    }

    /** For what only the customer should know, such as an invoice's number, which opens their account to whoever has the SIM. */
    public Message withDetails(Phrase more) {
        return new Message(
                occasion,
                topic,
                urgency,
                title,
                body,
                orders,
                texted,
                mailed,
                enclosure,
                details.then(more),
                enclosureKind);
    }

    public Message enclosing(long invoice) {
        return enclosing(Enclosures.Kind.INVOICE, invoice);
    }

    public Message enclosingCreditNote(long creditNoteNumber) {
        return enclosing(Enclosures.Kind.CREDIT_NOTE, creditNoteNumber);
    }

    public Message enclosingContractSummary(long subscriptionId) {
        return enclosing(Enclosures.Kind.CONTRACT_SUMMARY, subscriptionId);
    }

    private Message enclosing(Enclosures.Kind kind, long number) {
        return new Message(occasion, topic, urgency, title, body, orders, texted, mailed, number, details, kind);
    }

    /** A customer must get whatever is about their money or brings a document, so it goes by post if no mail reaches them. */
    boolean mustArrive() {
        return topic == Topic.INVOICES || enclosure != 0;
    }

    /** For a phone that may be in the wrong hands. */
    public Message untexted() {
        return sent(mailed, false);
    }

    /** The inbox gets it in any case. */
    public Message sent(boolean byMail, boolean byText) {
        return new Message(
                occasion, topic, urgency, title, body, orders, byText, byMail, enclosure, details, enclosureKind);
    }
}
