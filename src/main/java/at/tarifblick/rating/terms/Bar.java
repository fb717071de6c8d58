package at.tarifblick.rating.terms;

/** What a subscriber can have the network refuse, from the narrowest to the widest. A bar changes no price. */
public enum Bar {
    PREMIUM_NUMBERS,
    INTERNATIONAL_CALLS,
    DATA_OUTSIDE_EU,
    ROAMING,
    /** A lost SIM: everything but emergency calls. */
    SIM
}
