package at.tarifblick.contract;

import java.time.YearMonth;

/** Published before a correction changes how the usage of these months is rated, which an erased month must refuse. */
public record Correcting(Subscription subscription, YearMonth first, YearMonth last) {
    static final YearMonth FOR_EVER = YearMonth.of(9999, 12);
}
