package at.tarifblick.notice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Gathers the notices that one change brings a line into one mail. A change is a transaction, however many services it
 * passes. As a synchronization, this ends with its transaction and is set aside during an inner one.
 */
final class SharedMails implements TransactionSynchronization {
    /** Characters of titles and bodies. With the greeting and the links, a mail then fits the outbox. */
    private static final int ROOM = 6000;

    record Bundle(String id, List<Notice.New> notices) {
        /** The most urgent first, and otherwise as they arose. */
        List<NoticeContent> contents() {
            return notices.stream()
                    .sorted(Comparator.comparing(notice -> notice.message().urgency(), Comparator.reverseOrder()))
                    .map(Notice.New::content)
                    .toList();
        }

        private boolean hasRoomFor(Notice.New further) {
            return notices.stream().mapToInt(SharedMails::lengthOf).sum() + lengthOf(further) <= ROOM;
        }
    }

    private final Map<Long, Bundle> byLine = new HashMap<>();
    private final Set<String> written = new HashSet<>();

    private SharedMails() {}

    static SharedMails ofThisChange() {
        for (var known : TransactionSynchronizationManager.getSynchronizations()) {
            if (known instanceof SharedMails begun) {
                return begun;
            }
        }
        var first = new SharedMails();
        TransactionSynchronizationManager.registerSynchronization(first);
        return first;
    }

    /** Puts the notice into its line's mail, or into a new one where that is full. */
    Bundle add(Notice.New notice) {
        var bundle = byLine.get(notice.about().subscriptionId());
        if (bundle == null || !bundle.hasRoomFor(notice)) {
            bundle = new Bundle(UUID.randomUUID().toString(), new ArrayList<>());
            byLine.put(notice.about().subscriptionId(), bundle);
        }
        bundle.notices().add(notice);
        return bundle;
    }

    /** Notes that a mail goes to the outbox, and returns whether it does so for the first time. */
    boolean markWritten(String mailId) {
        return written.add(mailId);
    }

    private static int lengthOf(Notice.New notice) {
        var title = notice.content().title();
        var body = notice.content().body();
        return Math.max(
                title.german().length() + body.german().length(),
                title.english().length() + body.english().length());
    }
}
