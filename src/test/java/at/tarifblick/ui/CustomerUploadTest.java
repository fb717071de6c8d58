package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CustomerUploadTest {
    private final TestPortal portal = TestPortal.shared();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUpdateShowsItsChangesAndTheirEffectBeforeAnythingIsStored(boolean onPhone) throws IOException {
        var line = portal.line(Sheets.LIWEST);
        var file = Files.writeString(
                folder.resolve("customers.csv"),
                "customer,name,city,number,tariff,start,monthly_fee\n%s,Sample Customer,Wels,%s,liwest-go-5g,2023-07-01,21.40\nN%1$s,Sample New,,%s,liwest-go-5g,2020-01-01,\n"
                        .formatted(line.row().customer(), line.number(), TestPortal.newNumber()));
        try (var tab = onPhone ? Tab.phone(portal.address()) : Tab.desktop(portal.address())) {
            tab.signInInEnglish(portal, Role.ADMINISTRATOR).go("admin/imports").choose("Content", "Customers");
            tab.page.getByLabel("Update: correct what differs").check();
            tab.page.locator("input[type=file]").setInputFiles(file);

            tab.shows("City: Linz → Wels", "Monthly fee: - → 21.40", "Effect on bills", "2025-01, 2025-02");
            tab.picture("customer-update-" + (onPhone ? "phone" : "desktop"));
            assertThat(tab.flaws()).isEmpty();
            assertThat(line.total()).isEqualTo("20.00");
            tab.runImport().shows("Corrected", "will not be billed unasked");
            tab.picture("customer-report-" + (onPhone ? "phone" : "desktop"));
        }
        assertThat(line.total()).isEqualTo("21.40");
    }

    @Test
    void aRecordWithAKnownIdIsReplacedOnRequest() throws IOException {
        var start = TestClock.at("2025-03-10T10:00");
        Line line = portal.line(Sheets.LIWEST).report(call("+4930123456", 600).at(start, "a"));
        var file = Files.writeString(
                folder.resolve("right.csv"), line.file(call("+4930123456", 61).at(start, "a")));
        try (var tab = Tab.desktop(portal.address())) {
            tab.signInInEnglish(portal, Role.ADMINISTRATOR).go("admin/imports");
            tab.page.getByLabel("Replace records with a known id").check();
            tab.page.locator("input[type=file]").setInputFiles(file);
            tab.shows("Rows in the file: 1.", "To be corrected").runImport().shows("Replaced");
        }
        assertThat(line.total()).isEqualTo("20.44");
    }

    @Test
    void theFormForANewCustomerTakesAVatIdAndAFirstMonth() {
        var number = TestPortal.newNumber();
        try (var tab = Tab.desktop(portal.address())) {
            tab.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .go("desk/new")
                    .fill("Customer number", "N" + number.digits())
                    .fill("Name", "Sample Company")
                    .fill("VAT id", "U123")
                    .fill("Phone number", number.national())
                    .choose("First month billed here", "April 2025")
                    .fill("Reason", "Moved in")
                    .press("Create with obligation to pay")
                    .shows("with its country first");
            tab.picture("new-customer-desktop");
            tab.fill("VAT id", "atu 12345678")
                    .press("Create with obligation to pay")
                    .shows("You are looking at the account of Sample Company");
        }
        assertThat(portal.get(Customers.class)
                        .get(Actor.SYSTEM, "N" + number.digits())
                        .vatId())
                .isEqualTo("ATU12345678");
        assertThat(portal.get(Subscriptions.class)
                        .get(Actor.SYSTEM, number)
                        .billable()
                        .from())
                .isEqualTo(YearMonth.of(2025, 4));
    }
}
