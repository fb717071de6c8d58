package at.tarifblick.control;

/** Whether a use may start now, and if not, why. */
public enum Verdict {
    ALLOWED,
    CONTRACT_INACTIVE,
    SERVICE_NOT_OFFERED,
    NO_PRICE,
    SIM_LOCKED,
    ROAMING_BARRED,
    DATA_OUTSIDE_EU_BARRED,
    PREMIUM_NUMBERS_BARRED,
    INTERNATIONAL_CALLS_BARRED,
    DATA_LIMIT_AT_HOME,
    DATA_LIMIT_ABROAD,
    PERSONAL_LIMIT,
    /** The tariff stops data after its volume. */
    DATA_USED_UP,
    BLOCKED_FOR_ARREARS;

    public boolean isAllowed() {
        return this == ALLOWED;
    }

    boolean isLimit() {
        return this == DATA_LIMIT_AT_HOME
                || this == DATA_LIMIT_ABROAD
                || this == PERSONAL_LIMIT
                || this == DATA_USED_UP;
    }
}
