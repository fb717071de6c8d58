package at.tarifblick.access;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;

/** A request breaks a rule. Nothing was changed, and the cause can be shown in the user's language. */
public class Refused extends RuntimeException {
    private final String key;
    private final Label cause;

    /** Takes a text under {@code refused.} and its values. */
    public Refused(String key, Object... values) {
        this.key = key;
        cause = Phrase.of("refused." + key, values).label();
    }

    public String key() {
        return key;
    }

    public Label cause() {
        return cause;
    }

    public String in(Texts texts) {
        return cause.in(texts.locale());
    }

    @Override
    public String getMessage() {
        return cause.english();
    }

    /** Returns what a user wrote, stripped, if it is neither empty nor too long. */
    public static String unlessWritten(String text, int longest) {
        if (text.isBlank()) {
            throw new Refused("text-missing");
        }
        if (text.length() > longest) {
            throw new Refused("text-too-long", longest);
        }
        return text.strip().replace('\0', ' ');
    }
}
