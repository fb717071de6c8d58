package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Contact;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.CustomerFile;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of a customer's contact data. */
public final class ContactFields {
    /** Many write the country's letter before it. */
    private static final Pattern AUSTRIAN_POSTCODE = Pattern.compile("(?i)(?:AT?[ -]?)?([1-9]\\d{3})");

    private final Contact before;
    private final TextField name = Fields.text(t("common.name"), 200);
    private final TextField email = Fields.text(t("common.email"), 200);
    private final TextField street = Fields.text(t("desk.street"), 200);
    private final TextField postcode = Fields.text(t("desk.postcode"), 20);
    private final TextField city = Fields.text(t("desk.city"), 100);
    private final ComboBox<Country> country = Fields.country(t("common.column.country"), true);

    /** An address that the post can deliver to. */
    public Contact withWholeAddress() {
        Stream.of(street, postcode, city).forEach(field -> parsed(field, Function.identity(), "field-missing"));
        return contactWith(checkedPostcode());
    }

    public ContactFields(Contact contact) {
        before = contact;
        name.setRequiredIndicatorVisible(true);
        name.setValue(contact.name());
        email.setValue(contact.email());
        street.setValue(contact.street());
        postcode.setValue(contact.postcode());
        city.setValue(contact.city());
        country.setValue(new Country(contact.country()));
    }

    public Component[] contactFields() {
        return new Component[] {name, email, street, postcode, city, country};
    }

    public Component[] addressFields() {
        return new Component[] {street, postcode, city, country};
    }

    /** A postcode that a customer file brought does not keep the other fields from being changed. */
    public Contact contact() {
        boolean untouched = line(postcode).equals(before.postcode())
                && Fields.required(country).code().equals(before.country());
        return contactWith(untouched ? before.postcode() : checkedPostcode());
    }

    private String checkedPostcode() {
        return Fields.required(country).isHome()
                ? optional(postcode, ContactFields::austrianPostcode, "bad-austrian-postcode")
                : optional(postcode, CustomerFile::postcode, "bad-postcode");
    }

    private static String austrianPostcode(String typed) {
        var code = AUSTRIAN_POSTCODE.matcher(typed);
        if (!code.matches()) {
            throw new IllegalArgumentException(typed);
        }
        return code.group(1);
    }

    private Contact contactWith(String code) {
        return new Contact(
                parsed(name, Function.identity(), "field-missing"),
                optional(email, CustomerFile::email, "bad-email"),
                line(street),
                code,
                line(city),
                Fields.required(country).code());
    }

    /** Reads a required field by the rule that a customer file is held to. */
    public static <T> T parsed(TextField field, Function<String, T> rule, String refusal) {
        try {
            if (!line(field).isEmpty()) {
                return rule.apply(line(field));
            }
        } catch (IllegalArgumentException e) {
            throw Fields.refusal(field, refusal);
        }
        throw Fields.refusal(field, "field-missing", field.getLabel());
    }

    /** Empty where the field is. */
    public static String optional(TextField field, Function<String, String> rule, String refusal) {
        return line(field).isEmpty() ? "" : parsed(field, rule, refusal);
    }

    private static String line(TextField field) {
        var text = field.getValue().replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (text.length() > field.getMaxLength()) {
            throw Fields.refusal(field, "text-too-long", field.getMaxLength());
        }
        return text;
    }
}
