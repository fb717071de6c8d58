package at.tarifblick.wording;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Locale;

/** Numbers, money and times as one language writes them. Times are those of Vienna. */
public final class Formats {
    private final Texts texts;

    Formats(Texts texts) {
        this.texts = texts;
    }

    public String number(long number) {
        return number(BigDecimal.valueOf(number), 0, 0);
    }

    public String number(BigDecimal number, int leastDecimals, int mostDecimals) {
        // Austria groups plain numbers with a space and money with a dot; one page should not show both.
        var format =
                NumberFormat.getNumberInstance(texts.language() == Language.GERMAN ? Locale.GERMANY : texts.locale());
        format.setMinimumFractionDigits(leastDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(number);
    }

    public String money(Money money) {
        return money(money.precise());
    }

    /** With as many decimals as it has, and at least two. */
    public String money(Amount amount) {
        return (amount.micros() < 0 ? "−" : "")
                + texts.get("unit.euros", number(amount.euros().abs(), 2, 6));
    }

    /** "31 March". */
    public String day(LocalDate day) {
        return pattern("unit.pattern.day").format(day);
    }

    /** "31 March 2025". */
    public String date(LocalDate day) {
        return pattern("unit.pattern.date").format(day);
    }

    public String weekday(LocalDate day) {
        return pattern("unit.pattern.weekday").format(day);
    }

    public String month(YearMonth month) {
        return pattern("unit.pattern.month").format(month);
    }

    /** "March". */
    public String monthName(YearMonth month) {
        return DateTimeFormatter.ofPattern("LLLL", texts.locale()).format(month);
    }

    public String shortMonth(YearMonth month) {
        return pattern("unit.pattern.short-month").format(month);
    }

    public String dateTime(Instant instant) {
        return pattern("unit.pattern.date-time").format(instant);
    }

    /** Date and time in digits, to the second. */
    public String timestamp(Instant instant) {
        return pattern("unit.pattern.timestamp").format(instant);
    }

    public String time(Instant instant) {
        return pattern("unit.pattern.time").format(instant);
    }

    /** "09:12". */
    public String minute(Instant instant) {
        return pattern("unit.pattern.minute").format(instant);
    }

    /** "13 min 46 s", or "2 h 5 s". */
    public String duration(long seconds) {
        var parts = new ArrayList<String>();
        if (seconds >= 3600) {
            parts.add(texts.get("unit.short.hours", seconds / 3600));
        }
        if (seconds / 60 % 60 > 0) {
            parts.add(texts.get("unit.short.minutes", seconds / 60 % 60));
        }
        if (seconds % 60 > 0 || parts.isEmpty()) {
            parts.add(texts.get("unit.short.seconds", seconds % 60));
        }
        return String.join(" ", parts);
    }

    /** "0:01:05". */
    public String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    public String country(Country country) {
        return country.equals(Country.ON_BOARD)
                ? texts.get("usage.on-board")
                : Locale.of("", country.code()).getDisplayCountry(texts.locale());
    }

    private DateTimeFormatter pattern(String key) {
        return DateTimeFormatter.ofPattern(texts.get(key), texts.locale()).withZone(BillingTime.ZONE);
    }
}
