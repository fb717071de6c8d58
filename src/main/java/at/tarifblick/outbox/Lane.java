package at.tarifblick.outbox;

import at.tarifblick.outbox.OutboxMessage.Channel;

/** The queue in which a message waits. What is urgent has lanes of its own, so that no backlog of the rest delays it. */
enum Lane {
    ORDER(Channel.WEBHOOK),
    /** Orders that the network has confirmed before, when all lines are sent again. */
    REPEAT(Channel.WEBHOOK),
    NOTICE(Channel.WEBHOOK),
    /** A code that someone is waiting for. */
    CODE(Channel.WEBHOOK),
    /** Invitations, reset links and warnings about an account. */
    ACCOUNT_MAIL(Channel.MAIL),
    NOTICE_MAIL(Channel.MAIL);

    private final Channel channel;

    Lane(Channel channel) {
        this.channel = channel;
    }

    Channel channel() {
        return channel;
    }

    boolean isUrgent() {
        return this == ORDER || this == CODE || this == ACCOUNT_MAIL;
    }

    boolean carriesOrders() {
        return this == ORDER || this == REPEAT;
    }

    /** Whether one recipient's messages in the two lanes leave in the order in which they were written. */
    boolean keepsOrderWith(Lane other) {
        return channel == other.channel && carriesOrders() == other.carriesOrders();
    }
}
