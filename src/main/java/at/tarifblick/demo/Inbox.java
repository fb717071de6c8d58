package at.tarifblick.demo;

import at.tarifblick.outbox.Catcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps the newest mails and SMS in memory, in place of sending them. */
final class Inbox implements Catcher {
    static final int KEPT = 100;

    /** The numbers rise, and none comes twice in one run. */
    sealed interface Entry {
        long number();
    }

    record MailEntry(long number, CaughtMail mail) implements Entry {}

    record SmsEntry(long number, CaughtSms sms) implements Entry {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long caught;
    private volatile boolean open;

    /** Until then, the samples' past is told without messages. */
    void open() {
        open = true;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void take(CaughtMail mail) {
        keep(new MailEntry(++caught, mail));
    }

    @Override
    public synchronized void take(CaughtSms sms) {
        keep(new SmsEntry(++caught, sms));
    }

    synchronized List<Entry> newestFirst() {
        return List.copyOf(entries);
    }

    synchronized long caught() {
        return caught;
    }

    private void keep(Entry entry) {
        entries.addFirst(entry);
        if (entries.size() > KEPT) {
            entries.removeLast();
        }
    }
}
