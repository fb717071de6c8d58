package at.tarifblick.records;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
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

    private CustomerCells() {}

    /** A spreadsheet turns a month into its first day. */
    static YearMonth month(String text) {
        for (var spelling : List.of(YEAR_FIRST, MONTH_FIRST)) {
            var parts = spelling.matcher(text);
            if (parts.matches()) {
                return YearMonth.of(Integer.parseInt(parts.group("y")), Integer.parseInt(parts.group("m")));
            }
        }
        LocalDate day;
        try {
            day = Times.date(text);
        } catch (IllegalArgumentException noDateEither) {
            throw CellRules.refusal(text, "is not a month such as 2026-11");
        }
        if (day.getDayOfMonth() != 1) {
            throw CellRules.refusal(text, "is a day within a month; write the month, such as " + YearMonth.from(day));
        }
        return YearMonth.from(day);
    }

    static String imsi(String text) {
        CellRules.requireAllDigits(text);
        var digits = text.replace(" ", "");
        if (!IMSI.matcher(digits).matches()) {
            throw CellRules.refusal(text, "is not an IMSI of 14 or 15 digits");
        }
        return digits;
    }

    static String vatId(String text) {
        var plain = text.toUpperCase(Locale.ROOT).replaceAll("[ .-]", "");
        if (!VAT_ID.matcher(plain).matches()) {
            throw CellRules.refusal(text, "is not a VAT id such as ATU12345678, with its country first");
        }
        return plain;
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
            throw CellRules.refusal(text, "is neither an amount such as 60.00 nor \"" + Particulars.WAIVED + "\"");
        }
        return euros(text);
    }

    static String euros(String text) {
        var euros = Figures.decimal(text);
        if (euros.scale() == 3) {
            throw CellRules.refusal(
                    text, "could be a decimal or have a thousands separator; write it with two decimals or none");
        }
        if (euros.stripTrailingZeros().scale() > 2) {
            throw CellRules.refusal(text, "has a fraction of a cent");
        }
        if (Money.of(euros).compareTo(HIGHEST) > 0) {
            throw CellRules.refusal(text, "is more than " + HIGHEST);
        }
        return Money.of(euros).toString();
    }
}
