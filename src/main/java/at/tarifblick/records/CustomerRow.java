package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.table.CellText;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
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
        @Nullable String discount,
        Particulars more) {

    public CustomerRow(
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
        this(customer, name, email, street, postcode, city, number, tariff, start, discount, Particulars.NONE);
    }

    /** All that the row says, spelt as {@link Particulars} are, in the order of the columns. The map is the caller's. */
    public Map<CustomerColumn, String> stated() {
        var stated = new EnumMap<CustomerColumn, String>(CustomerColumn.class);
        stated.putAll(Map.of(
                CustomerColumn.NAME,
                name,
                CustomerColumn.EMAIL,
                email,
                CustomerColumn.STREET,
                street,
                CustomerColumn.POSTCODE,
                postcode,
                CustomerColumn.CITY,
                city,
                CustomerColumn.START,
                start.toString(),
                CustomerColumn.TARIFF,
                tariff,
                CustomerColumn.DISCOUNT,
                requireNonNullElse(discount, "")));
        stated.values().removeIf(String::isEmpty);
        stated.putAll(more.cells());
        return stated;
    }

    /** As a row of a customer file: under {@link CustomerFile#COLUMNS}, or with particulars under {@link CustomerFile#ALL_COLUMNS}. */
    public String asRow() {
        var cells = new HashMap<>(Map.of("customer", customer, "number", number.toString()));
        stated().forEach((column, text) -> cells.put(column.header(), CustomerFile.cell(text)));
        return (more.cells().isEmpty() ? CustomerFile.COLUMNS : CustomerFile.ALL_COLUMNS)
                .stream()
                        .map(column -> cells.getOrDefault(column, ""))
                        .map(cell -> CellText.quoted(cell, ','))
                        .collect(Collectors.joining(","));
    }
}
