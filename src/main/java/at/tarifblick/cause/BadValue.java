package at.tarifblick.cause;

import at.tarifblick.rating.tariff.Label;

/** A text is not what it should be. The cause is worded only when asked for, as many of these merely end a guess. */
public final class BadValue extends IllegalArgumentException {
    private static final int LONGEST_QUOTED = 60;

    private final String text;
    private final String key;
    private final Object[] values;

    /** The key's sentence follows the quoted text. */
    public BadValue(String text, String key, Object... values) {
        this.text = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
        this.key = key;
        this.values = values;
    }

    public Label cause() {
        return Causes.of("file.value", text, Causes.of(key, values));
    }

    @Override
    public String getMessage() {
        return cause().english();
    }
}
