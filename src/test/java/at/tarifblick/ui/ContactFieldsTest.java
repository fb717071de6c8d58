package at.tarifblick.ui;

import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.contract.Contact;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.ui.components.ContactFields;
import com.vaadin.flow.component.textfield.TextField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactFieldsTest {

    @ParameterizedTest
    @ValueSource(strings = {"10", "ABCDE", "0123", "40200", "40 20"})
    void anAustrianPostcodeHasFourDigitsThoughAFileMayBringAnother(String postcode) {
        assertThat(refusalOf(() -> typed(postcode, "AT").contact())).isEqualTo("bad-austrian-postcode");

        assertThat(CustomerFile.postcode(postcode)).isEqualTo(postcode);
        var imported = new ContactFields(contact(postcode, "AT"));
        assertThat(imported.contact().postcode())
                .as("while another field is changed")
                .isEqualTo(postcode);
        assertThat(refusalOf(imported::withWholeAddress)).isEqualTo("bad-austrian-postcode");
    }

    @ParameterizedTest
    @CsvSource({"4020,AT,4020", "A-4020,AT,4020", "94032,DE,94032", "SW1A 1AA,GB,SW1A 1AA"})
    void aPostcodeIsReadByItsCountry(String postcode, String country, String stored) {
        assertThat(typed(postcode, country).withWholeAddress().postcode()).isEqualTo(stored);
    }

    private static ContactFields typed(String postcode, String country) {
        var fields = new ContactFields(contact("1010", country));
        ((TextField) fields.addressFields()[1]).setValue(postcode);
        return fields;
    }

    private static Contact contact(String postcode, String country) {
        return new Contact("Sample", "", "Beispielgasse 1", postcode, "Linz", country);
    }
}
