package at.tarifblick.rating.usage;

/** What a quantity counts. Every quantity is a {@code long} in its measure's unit. */
public enum Measure {
    /** Seconds. */
    TIME,
    /** Messages, or calls that are priced as a whole. */
    COUNT,
    /** Tenths of a byte; see {@link Volume}. */
    VOLUME
}
