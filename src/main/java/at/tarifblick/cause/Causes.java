package at.tarifblick.cause;

import at.tarifblick.rating.tariff.Label;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts under {@code file.}. Programs get the English one, so its wording is part of the interface. */
public final class Causes {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private Causes() {}

    /** A value is written as it stands, and a {@link Label} in the text's language. */
    public static Label of(String key, Object... values) {
        return new Label(in(Locale.GERMAN, key, values), in(Locale.ENGLISH, key, values));
    }

    /** For a text that exists in one language only. */
    public static Label asWritten(String text) {
        return new Label(text, text);
    }

    /** What a conversion said when it refused. */
    public static Label of(IllegalArgumentException refusal) {
        return refusal instanceof BadValue bad ? bad.cause() : asWritten(String.valueOf(refusal.getMessage()));
    }

    private static String in(Locale locale, String key, Object... values) {
        return PLACE.matcher(ResourceBundle.getBundle("texts.file", locale).getString(key))
                .replaceAll(place -> {
                    var value = values[Integer.parseInt(place.group(1))];
                    return Matcher.quoteReplacement(value instanceof Label label ? label.in(locale) : value.toString());
                });
    }
}
