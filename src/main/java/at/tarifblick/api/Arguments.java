package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.Times;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Reads the values of a request, and answers 400 for those that are none. */
final class Arguments {
    private Arguments() {}

    static YearMonth month(@Nullable String text) {
        if (text == null || !text.matches("(19|20)\\d\\d-(0[1-9]|1[0-2])")) {
            throw bad("month must be written like 2025-03.");
        }
        return YearMonth.parse(text);
    }

    static SubscriberNumber number(String text) {
        return SubscriberNumber.tryParse(text)
                .orElseThrow(() -> bad("The number must be Austrian, and written like 436771234567."));
    }

    static ZoneId zone(String name) {
        try {
            return Times.zone(name);
        } catch (IllegalArgumentException e) {
            throw bad("time_zone: " + e.getMessage());
        }
    }

    static <E extends Enum<E>> E constant(String name, String text, Class<E> type) {
        var all = Keywords.all(type);
        var constant = all.get(text.replace('_', '-'));
        if (constant == null) {
            throw bad(name + " must be one of " + String.join(", ", new TreeSet<>(all.keySet())) + ".");
        }
        return constant;
    }

    /** A body may lack what its type calls required. */
    static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw bad("The field " + name + " is missing.");
        }
        return value;
    }

    static Money euros(String name, String text) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,2})?")) {
            throw bad(name + " must be written like 60.00.");
        }
        return Money.of(text);
    }

    static LocalDate day(String name, String text) {
        try {
            return Times.date(text);
        } catch (IllegalArgumentException e) {
            throw bad(name + ": " + e.getMessage());
        }
    }

    /** Texts are English unless German is asked for. */
    static Texts texts(String language) {
        if (!language.matches("de|en")) {
            throw bad("language must be de or en.");
        }
        return Texts.in(Language.of(Locale.of(language)));
    }

    static Actor acting(Actor actor, @Nullable String reason) {
        return actor.because(requireNonNullElse(reason, ""));
    }

    static ResponseStatusException bad(String detail) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, detail);
    }
}
