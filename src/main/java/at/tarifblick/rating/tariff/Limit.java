package at.tarifblick.rating.tariff;

/** The monthly cost limits. */
public enum Limit {
    /** Statutory: charges for data in Austria stop here. */
    DATA_HOME,
    /** Statutory: charges for data in any other country stop here. */
    DATA_ABROAD,
    /** The subscriber's own, on all usage charges. It bars use and waives nothing, unless the tariff slows data down. */
    PERSONAL
}
