package at.tarifblick.contract;

import java.time.YearMonth;

/** Published inside the transaction that changed a contract, so that its months are rated again before it commits. */
public record ContractChanged(Subscription subscription, YearMonth from) {}
