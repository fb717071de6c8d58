package at.tarifblick.payments;

/** A customer's account has changed, or what can be asked of them. It is published while their lines are held. */
public record Settled(long customerId) {}
