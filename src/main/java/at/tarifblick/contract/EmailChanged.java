package at.tarifblick.contract;

/** Published inside the transaction that changed a customer's e-mail address. */
public record EmailChanged(long customerId) {}
