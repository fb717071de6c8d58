package at.tarifblick.records;

import at.tarifblick.cause.BadValue;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.Countries;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the cells that only customer files have. */
final class CustomerCells {
    private static final Money HIGHEST = Money.of("9999");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<y>(?:19|20)\\d\\d)(?:[-/.]|(?=\\d\\d))(?<m>0?[1-9]|1[0-2])");
    private static final Pattern MONTH_FIRST = Pattern.compile("(?<m>0?[1-9]|1[0-2])[-/.](?<y>(?:19|20)\\d\\d)");
    private static final Pattern IMSI = Pattern.compile("\\d{14,15}");
    private static final Pattern VAT_ID = Pattern.compile("ATU\\d{8}|(?!AT)[A-Z]{2}(?=.*\\d\\d)[A-Z\\d+*]{2,16}");
    private static final Map<String, Bar> BARS = Keywords.all(Bar.class);
    private static final Map<String, String> LANGUAGES =
            Map.of("de", "de", "deutsch", "de", "german", "de", "en", "en", "englisch", "en", "english", "en");

    private static final Map<String, Boolean> ANSWERS = Map.of(
            "yes", true, "ja", true, "true", true, "wahr", true, "1", true, "no", false, "nein", false, "false", false,
            "falsch", false, "0", false);

    private CustomerCells() {}

    /** A spreadsheet turns a month into its first day. */
    static YearMonth month(String text) {
        for (var spelling : List.of(YEAR_FIRST, MONTH_FIRST)) {
            var parts = spelling.matcher(CellRules.withoutZeroDecimals(text));
            if (parts.matches()) {
                return YearMonth.of(Integer.parseInt(parts.group("y")), Integer.parseInt(parts.group("m")));
            }
        }
        LocalDate day;
        try {
            day = Times.date(text);
        } catch (IllegalArgumentException noDateEither) {
            throw new BadValue(text, "file.not-a-month");
        }
        if (day.getDayOfMonth() != 1) {
            throw new BadValue(text, "file.day-for-month", YearMonth.from(day));
        }
        return YearMonth.from(day);
    }

    static String imsi(String text) {
        CellRules.requireAllDigits(text);
        var digits = CellRules.withoutZeroDecimals(text).replace(" ", "");
        if (!IMSI.matcher(digits).matches()) {
            throw new BadValue(text, "file.not-an-imsi");
        }
        return digits;
    }

    static String vatId(String text) {
        var plain = text.toUpperCase(Locale.ROOT).replaceAll("[ .-]", "");
        if (!VAT_ID.matcher(plain).matches()) {
            throw new BadValue(text, "file.not-a-vat-id");
        }
        return plain;
    }

    static String iban(String text) {
        return Ibans.parse(text).orElseThrow(() -> new BadValue(Ibans.masked(text), "file.not-an-iban"));
    }

    /** Exports of debit files write NOTPROVIDED for none. */
    static String bic(String text) {
        return text.equalsIgnoreCase("NOTPROVIDED")
                ? ""
                : Ibans.parseBic(text).orElseThrow(() -> new BadValue(Ibans.maskedIn(text), "file.not-a-bic"));
    }

    /** A number would be read as the code of a mobile network, which no address has. */
    static String country(String text) {
        return Countries.find(text)
                .filter(country ->
                        !country.equals(Country.ON_BOARD) && text.chars().noneMatch(Character::isDigit))
                .orElseThrow(() -> new BadValue(text, "file.not-a-postal-country"))
                .code();
    }

    static String paper(String text) {
        return Particulars.spelling(CellRules.keyword(text, ANSWERS));
    }

    static String mandate(String text) {
        CellRules.requireAllDigits(text);
        if (Ibans.parse(text).isPresent() || !text.matches("(?!/|.*//|.*/$)[A-Za-z\\d/?:().,'+ -]{1,35}")) {
            throw new BadValue(Ibans.maskedIn(text), "file.not-a-mandate");
        }
        return text;
    }

    static String language(String text) {
        return CellRules.keyword(text.replaceFirst("[-_]\\p{Alpha}{2}$", ""), LANGUAGES);
    }

    static Set<Bar> bars(String text) {
        return Stream.of(text.split("[ ,;|+]+"))
                .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("none"))
                .map(name -> CellRules.keyword(name.replace('_', '-'), BARS))
                .collect(Collectors.toSet());
    }

    static String limit(String text) {
        if (text.equalsIgnoreCase(Particulars.WAIVED)) {
            return Particulars.WAIVED;
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw new BadValue(text, "file.not-a-limit", Particulars.WAIVED);
        }
        return euros(text);
    }

    static String euros(String text) {
        var euros = Figures.decimal(text);
        if (euros.scale() == 3) {
            throw new BadValue(text, "file.thousands-or-cents");
        }
        if (euros.stripTrailingZeros().scale() > 2) {
            throw new BadValue(text, "file.part-of-a-cent");
        }
        if (Money.of(euros).compareTo(HIGHEST) > 0) {
            throw new BadValue(text, "file.more-than", HIGHEST);
        }
        return Money.of(euros).toString();
    }
}
