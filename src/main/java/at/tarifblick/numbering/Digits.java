package at.tarifblick.numbering;

/** Tells plain digits at the speed that a million cells need, which a pattern lacks. */
public final class Digits {
    private Digits() {}

    /** Whether the text has nothing else from this position on. */
    public static boolean onlyFrom(int position, String text) {
        for (int i = position; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
