package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Cells;
import jakarta.persistence.Embeddable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a customer is reached. What is not known is empty. */
@Embeddable
public record Contact(String name, String email, String street, String postcode, String city) {
    public static Contact of(CustomerRow row) {
        return new Contact(row.name(), row.email(), row.street(), row.postcode(), row.city());
    }

    /** By the rules of a customer file. Throws {@link at.tarifblick.records.table.BadCell}. */
    public static Contact read(Cells cells) {
        return new Contact(
                cells.required("name", CustomerFile::line),
                requireNonNullElse(cells.optional("email", CustomerFile::email), ""),
                requireNonNullElse(cells.optional("street", CustomerFile::line), ""),
                requireNonNullElse(cells.optional("postcode", CustomerFile::postcode), ""),
                requireNonNullElse(cells.optional("city", CustomerFile::city), ""));
    }

    public List<String> addressLines() {
        return Stream.of(street, (postcode + " " + city).strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return Stream.concat(Stream.of(name, email), addressLines().stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
