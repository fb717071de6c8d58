package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Cells;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import jakarta.persistence.Embeddable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a customer is reached. What is not known is empty.
 *
 * @param country the two-letter code of the address's country, which is AT unless another is given
 */
@Embeddable
public record Contact(String name, String email, String street, String postcode, String city, String country) {
    public Contact {
        country = country.isEmpty() ? Country.HOME.code() : country;
    }

    /** An address in Austria. */
    public Contact(String name, String email, String street, String postcode, String city) {
        this(name, email, street, postcode, city, "");
    }

    public static Contact of(CustomerRow row) {
        return new Contact(
                row.name(),
                row.email(),
                row.street(),
                row.postcode(),
                row.city(),
                row.more().country());
    }

    /** By the rules of a customer file. Throws {@link at.tarifblick.records.table.BadCell}. */
    public static Contact read(Cells cells) {
        return new Contact(
                cells.required("name", CustomerFile::line),
                requireNonNullElse(cells.optional("email", CustomerFile::email), ""),
                requireNonNullElse(cells.optional("street", CustomerFile::line), ""),
                requireNonNullElse(cells.optional("postcode", CustomerFile::postcode), ""),
                requireNonNullElse(cells.optional("city", CustomerFile::city), ""),
                requireNonNullElse(cells.optional("country", CustomerFile::country), ""));
    }

    /** Street, postcode and town are all known. */
    public boolean hasWholeAddress() {
        return Stream.of(street, postcode, city).noneMatch(part -> part.isEmpty() || part.equals(CustomerFile.NONE));
    }

    /** An address abroad ends with its country, in German and in capitals, for the Austrian post. */
    public List<String> addressLines() {
        var abroad = country.equals(Country.HOME.code()) || city.isEmpty()
                ? ""
                : Texts.in(Language.GERMAN).show(new Country(country)).toUpperCase(Locale.GERMAN);
        return Stream.of(street, (postcode + " " + city).strip(), abroad)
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
