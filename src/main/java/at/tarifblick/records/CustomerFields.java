package at.tarifblick.records;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.records.profile.FieldSet;
import at.tarifblick.records.profile.FieldSource;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Vocabulary;
import at.tarifblick.records.table.Cells;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of a customer file, for a guess at its columns. */
record CustomerFields(Known known) implements FieldSet {
    static final List<String> REQUIRED = List.of("customer", "name", "number", "tariff", "start");

    private static final class Lazy {
        static final Vocabulary VOCABULARY = new Vocabulary("customers");
    }

    @Override
    public List<String> fields() {
        return CustomerFile.ALL_COLUMNS;
    }

    @Override
    public List<String> required() {
        return REQUIRED;
    }

    /** An export may well have an "imei" or a "preferred language" of its own. */
    @Override
    public List<String> guarded() {
        return Stream.concat(CustomerFile.COLUMNS.stream(), Stream.of("billed_from"))
                .toList();
    }

    @Override
    public Vocabulary vocabulary() {
        return Lazy.VOCABULARY;
    }

    @Override
    public Object meaning(String field, String cell) {
        return switch (field) {
            case "customer" -> CustomerFile.customerNumber(cell.matches(".*\\d.*") ? cell : "");
            case "name" -> name(cell);
            case "number" -> SubscriberNumber.parse(Uris.number(cell));
            case "start", "end" -> Times.date(cell);
            case "vat_id" -> CustomerCells.vatId(cell);
            case "country" -> CustomerCells.country(cell);
            case "paper" -> CustomerCells.paper(cell);
            default -> cell;
        };
    }

    private static String name(String cell) {
        if (!cell.matches(".*\\p{L}{3}.*")) {
            throw new IllegalArgumentException("no name");
        }
        return cell;
    }

    @Override
    public boolean completes(String field, String cell, String part) {
        return !(" " + cell.replace(',', ' ') + " ").contains(" " + part + " ");
    }

    @Override
    public List<String> missed(Map<String, FieldSource> placed) {
        return Stream.of("discount", "end", "billed_from", "monthly_fee")
                .filter(field -> !placed.containsKey(field))
                .toList();
    }

    @Override
    public boolean looksLike(String field, String heading, String cell, Cells row) {
        try {
            return switch (field) {
                case "discount" -> known.isDiscount(cell.toLowerCase(Locale.ROOT));
                case "end" -> isAnEnd(Times.date(cell), Times.date(row.text("start")));
                case "billed_from" -> cell.matches("20\\d\\d-\\d\\d|\\d\\d?[./]20\\d\\d");
                default -> cell.matches("(€ ?)?\\d{1,3}[.,]\\d\\d( ?(€|EUR))?");
            };
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** Contracts end with a month, which tells their end from a birthday or the day of the last change. */
    private static boolean isAnEnd(LocalDate day, LocalDate start) {
        return day.isAfter(start) && day.getDayOfMonth() == day.lengthOfMonth();
    }
}
