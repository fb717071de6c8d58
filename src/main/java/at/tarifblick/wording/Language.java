package at.tarifblick.wording;

import java.util.List;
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

    /** The one that an {@code Accept-Language} header prefers. German if it names neither, or cannot be read. */
    public static Language accepted(String header) {
        try {
            var tag = Locale.lookupTag(Locale.LanguageRange.parse(header), List.of(GERMAN.code(), ENGLISH.code()));
            return ENGLISH.code().equals(tag) ? ENGLISH : GERMAN;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return GERMAN;
        }
    }

    public Locale locale() {
        return locale;
    }

    public String code() {
        return locale.getLanguage();
    }
}
