package at.tarifblick.wording;

import static java.util.Objects.requireNonNull;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Country;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts of one language, from {@code texts/AREA_LANGUAGE.properties}. A key starts with its area. */
public final class Texts {
    private static final Map<Language, Texts> BY_LANGUAGE =
            Map.of(Language.GERMAN, new Texts(Language.GERMAN), Language.ENGLISH, new Texts(Language.ENGLISH));
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private final Language language;
    private final Formats formats;

    private Texts(Language language) {
        this.language = language;
        formats = new Formats(this);
    }

    public static Texts in(Language language) {
        return requireNonNull(BY_LANGUAGE.get(language));
    }

    public Language language() {
        return language;
    }

    public Locale locale() {
        return language.locale();
    }

    public Formats formats() {
        return formats;
    }

    /** Fills {@code {0}}, {@code {1}} and so on. Money, counts, days and names are written the language's way. */
    public String get(String key, Object... values) {
        var area = key.substring(0, key.indexOf('.'));
        var text = ResourceBundle.getBundle("texts." + area, Locale.of(language.code()))
                .getString(key);
        return values.length == 0
                ? text
                : PLACE.matcher(text)
                        .replaceAll(place -> Matcher.quoteReplacement(show(values[Integer.parseInt(place.group(1))])));
    }

    /** The text under {@code prefix.constant-name}. */
    public String of(String prefix, Enum<?> constant, Object... values) {
        return get(prefix + "." + Keywords.of(constant), values);
    }

    /** The text under {@code key.one} or {@code key.other}. */
    public String count(String key, long count) {
        return get(key + (count == 1 ? ".one" : ".other"), count);
    }

    /** A value, written the language's way. */
    public String show(Object value) {
        return switch (value) {
            case Money money -> formats.money(money);
            case Amount amount -> formats.money(amount);
            case Long count -> formats.number(count);
            case Integer count -> formats.number(count);
            case LocalDate day -> formats.date(day);
            case YearMonth month -> formats.month(month);
            case Instant instant -> formats.dateTime(instant);
            case Phrase phrase -> phrase.in(this);
            case Country country -> formats.country(country);
            case Label label -> label.in(locale());
            case SubscriberNumber number -> number.national();
            default -> value.toString();
        };
    }
}
