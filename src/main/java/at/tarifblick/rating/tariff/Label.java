package at.tarifblick.rating.tariff;

import java.util.Locale;

/** A name that a tariff file gives in both of the portal's languages. */
public record Label(String german, String english) {
    public String in(Locale locale) {
        return locale.getLanguage().equals("de") ? german : english;
    }
}
