package at.tarifblick.contract;

import at.tarifblick.outbox.Addressee;

/** Published inside the transaction that changed a customer's e-mail address. */
public record EmailChanged(long customerId, Addressee before, boolean confirmed) {}
