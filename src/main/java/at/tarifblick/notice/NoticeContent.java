package at.tarifblick.notice;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Enclosures;
import at.tarifblick.rating.tariff.Label;

/**
 * What a notice says to whom, by mail or on paper.
 *
 * @param enclosure the number of the document that goes with it, or 0
 */
public record NoticeContent(
        long customerId,
        long subscriptionId,
        SubscriberNumber number,
        String occasion,
        Message.Topic topic,
        Label title,
        Label body,
        Enclosures.Kind enclosureKind,
        long enclosure) {
    static NoticeContent of(long customerId, long subscriptionId, SubscriberNumber number, Message message) {
        return new NoticeContent(
                customerId,
                subscriptionId,
                number,
                message.occasion(),
                message.topic(),
                message.title().label(),
                message.body().then(message.details()).label(),
                message.enclosureKind(),
                message.enclosure());
    }
}
