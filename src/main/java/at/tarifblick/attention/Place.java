package at.tarifblick.attention;

/** Where something is dealt with. */
public enum Place {
    IMPORTS,
    HELD,
    BILL_RUNS,
    PAYMENTS,
    TARIFFS,
    STAFF,
    OUTBOX,
    OBJECTIONS,
    AUDIT,
    /** Not in the portal: in the settings, the log or the data folder. */
    SERVER
}
