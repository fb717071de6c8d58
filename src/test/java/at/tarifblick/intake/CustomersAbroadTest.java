package at.tarifblick.intake;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.support.Bank;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** The columns country, paper and bic, and the case of mandate references, in files and the API. */
@Tag("database")
class CustomersAbroadTest {
    private static final String SWISS = "CH9300762011623852957";

    private final TestPortal portal = Bank.open().portal();
    private final Mandates mandates = portal.get(Mandates.class);

    @Test
    void aMandateWithoutItsBicIsImportedAndReportedUntilAnUpdateBringsIt() {
        assertThat(send("", "iban,mandate,mandate_signed", 1, SWISS + ",M1,2025-01-01")
                        .get("accepted")
                        .asInt())
                .isOne();
        assertThat(mandates.customersWithIncomplete(Actor.SYSTEM))
                .extracting(Customer::number)
                .containsExactly("K1");
        var mandate = SWISS + ",m1,2025-01-01,ubswchzh80a";
        assertThat(send("", "iban,mandate,mandate_signed,bic", 1, mandate)
                        .get("duplicates")
                        .asInt())
                .isOne();

        var header = "IBAN,Mandat,Mandatsdatum,SWIFT,Straße,PLZ,Ort,Land,Papierrechnung";
        var whole = mandate + ",Bahnhofstrasse 1,CH-8001,Zürich,Schweiz,ja";
        assertThat(send("?update=true", header, 1, whole).get("updated").asInt())
                .isOne();
        assertThat(send("?update=true", header, 1, whole).get("duplicates").asInt())
                .isOne();
        send("?update=true", "iban,mandate,mandate_signed", 1, SWISS + ",m1,2025-01-02");

        assertThat(mandates.customersWithIncomplete(Actor.SYSTEM)).isEmpty();
        assertThat(mandates.of(Actor.SYSTEM, customer().id()).orElseThrow())
                .extracting(Mandate::reference, Mandate::bic, Mandate::signedOn)
                .containsExactly("M1", "UBSWCHZH80A", LocalDate.of(2025, 1, 2));
        assertThat(customer().paper()).isTrue();
        assertThat(customer().contact().addressLines())
                .containsExactly("Bahnhofstrasse 1", "CH-8001 Zürich", "SCHWEIZ");
    }

    @ParameterizedTest
    @CsvSource({"country, Atlantis", "country, 232", "paper, perhaps", "bic, UBSW"})
    void aFaultyCellIsNamed(String column, String cell) {
        assertThat(send("", "iban,mandate,mandate_signed," + column, 1, SWISS + ",M1,2025-01-01," + cell)
                        .at("/rejected/0/column")
                        .asString())
                .isEqualTo(column);
    }

    @Test
    void aProvinceAndABicWithoutAMandateAreLeftUnread() {
        assertThat(send("", "Land,IBAN,BIC", 1, "Tirol," + SWISS + ",none yet")
                        .get("accepted")
                        .asInt())
                .isOne();
        assertThat(customer().contact().country()).isEqualTo("AT");
    }

    @Test
    void aReferenceIsTakenInAnyCaseButTwoThatAreStoredBothStay() {
        var header = "iban,mandate,mandate_signed";
        send("", header, 1, Bank.CUSTOMERS_IBAN + ",Ab1,2025-01-01");
        assertThat(send("", header, 2, Bank.CUSTOMERS_IBAN + ",aB1,2025-01-01")
                        .at("/rejected/0/column")
                        .asString())
                .isEqualTo("mandate");

        send("", header, 2, Bank.CUSTOMERS_IBAN + ",other,2025-01-01");
        portal.get(JdbcTemplate.class)
                .update("UPDATE mandate SET reference = 'aB1', reference_key = 'AB1' WHERE reference = 'other'");

        assertThat(send("", header, 2, Bank.CUSTOMERS_IBAN + ",aB1,2025-01-01")
                        .get("duplicates")
                        .asInt())
                .isOne();
        assertThat(mandates.withReference("Ab1").map(Mandate::customerId))
                .contains(customer().id());
        assertThat(mandates.withReference("AB1")).as("it could be either").isEmpty();
    }

    @Test
    void theApiTakesThemAndAChangeOfAnythingElseKeepsThem() {
        var api = portal.api();
        api.call(
                "POST",
                "subscriptions",
                "{'customer': 'K1', 'name': 'Sample', 'number': '06770009001', 'tariff': 'liwest-go-5g', 'start': '2025-03-01', 'street': 'High Street 1', 'postcode': 'SW1A 1AA', 'city': 'London', 'country': 'gb', 'paper': true}");

        assertThat(api.call("PATCH", "customers/K1/contact", "{'name': 'Renamed'}")
                        .text())
                .contains("\"country\":\"GB\"", "\"paper\":\"yes\"");
        portal.get(Customers.class).moveHouse(Actor.SYSTEM, customer().id(), "Low Street 2", "SW1A 1AA", "London");
        assertThat(customer().contact().country()).isEqualTo("GB");
        assertThat(api.call("PATCH", "customers/K1/contact", "{'country': '', 'paper': 'no'}")
                        .text())
                .contains("\"country\":\"AT\"", "\"paper\":\"no\"");
        assertThat(api.call("PATCH", "customers/K1/contact", "{'country': 'Atlantis'}")
                        .status())
                .isEqualTo(400);
    }

    private JsonNode send(String query, String columns, int serial, String cells) {
        return portal.api()
                .csv(
                        "customers" + query,
                        "customer,name,number,tariff,start,%s\nK%d,Sample,0677000900%d,liwest-go-5g,2025-03-01,%s\n"
                                .formatted(columns, serial, serial, cells))
                .json();
    }

    private Customer customer() {
        return portal.get(Customers.class).get(Actor.SYSTEM, "K1");
    }
}
