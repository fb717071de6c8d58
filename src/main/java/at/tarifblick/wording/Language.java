package at.tarifblick.wording;

import java.util.Locale;

/** The portal's languages. */
public enum Language {
    GERMAN(Locale.of("de", "AT")),
    ENGLISH(Locale.UK);

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    /** German unless English is asked for. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("en") ? ENGLISH : GERMAN;
    }

    public Locale locale() {
        return locale;
    }

    public String code() {
        return locale.getLanguage();
    }
}
