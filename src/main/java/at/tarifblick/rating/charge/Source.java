package at.tarifblick.rating.charge;

/** Where a bucket's units come from. Of those that expire together, the earlier is used first. */
public enum Source {
    CARRIED_OVER,
    PACKAGE,
    REFILL,
    ADD_ON,
    PASS,
    /** The rest of a unit of data that was paid whole. */
    STARTED
}
