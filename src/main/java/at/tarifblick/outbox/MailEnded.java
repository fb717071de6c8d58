package at.tarifblick.outbox;

/** The mail server has taken a notice's mail, or it was given up. It is published in the transaction that takes it out of the outbox. */
public record MailEnded(String id, boolean delivered) {}
