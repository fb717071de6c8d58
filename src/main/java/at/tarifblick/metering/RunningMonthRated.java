package at.tarifblick.metering;

/** Published inside the transaction that changed the running month, while it holds the subscription. */
public record RunningMonthRated(MonthStatus status) {}
