package at.tarifblick.rating.tariff;

/** The columns of a price table. */
public enum Item {
    CALL,
    CALL_IN,
    FAX,
    SMS,
    MMS,
    MMS_IN,
    REPORT,
    DATA
}
