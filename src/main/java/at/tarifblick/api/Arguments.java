package at.tarifblick.api;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.Times;
import java.time.YearMonth;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Reads the months and numbers of a request, and answers 400 for those that are none. */
final class Arguments {
    private Arguments() {}

    static YearMonth month(@Nullable String text) {
        if (text == null || !text.matches("(19|20)\\d\\d-(0[1-9]|1[0-2])")) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "month must be written like 2025-03.");
        }
        return YearMonth.parse(text);
    }

    static SubscriberNumber number(String text) {
        return SubscriberNumber.tryParse(text)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.BAD_REQUEST, "The number must be Austrian, and written like 436771234567."));
    }

    static ZoneId zone(String name) {
        try {
            return Times.zone(name);
        } catch (IllegalArgumentException e) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, e.getMessage());
        }
    }
}
