package at.tarifblick.records;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One subscription of a customer file. Contact data that the file lacks is empty. */
public record CustomerRow(
        String customer,
        String name,
        String email,
        String street,
        String postcode,
        String city,
        SubscriberNumber number,
        String tariff,
        LocalDate start,
        @Nullable String discount) {}
