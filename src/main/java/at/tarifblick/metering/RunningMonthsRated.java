package at.tarifblick.metering;

import java.util.List;

/** Published inside the transaction that changed these running months, while it holds their subscriptions. */
public record RunningMonthsRated(List<MonthStatus> statuses) {}
