package at.tarifblick.control;

/** How near something is to its end. */
public enum Level {
    FINE,
    /** From 80 %. */
    NEAR,
    REACHED;

    public static final int NEAR_PERCENT = 80;

    static Level of(long used, long whole) {
        if (used >= whole) {
            return REACHED;
        }
        return used * 100 >= whole * NEAR_PERCENT ? NEAR : FINE;
    }
}
