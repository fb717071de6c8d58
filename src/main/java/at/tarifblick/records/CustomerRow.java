package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.table.CellText;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        @Nullable String discount) {

    /** As a row of a customer file. */
    public String asRow() {
        return Stream.of(
                        customer,
                        name,
                        email,
                        street,
                        postcode,
                        city,
                        number.toString(),
                        tariff,
                        start.toString(),
                        requireNonNullElse(discount, ""))
                .map(cell -> CellText.quoted(cell, ','))
                .collect(Collectors.joining(","));
    }
}
