package at.tarifblick.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Role;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What took a call to the hotline, on a phone. */
class ContractJourneyTest extends PhoneFixture {

    @Test
    void moveHouseOrderByPostWithdrawCancelAndTakeOnesDataAlong() throws IOException {
        line.use(Uses.megabytes(50_000)).book("data-1000");
        tab.signIn(line.row().email())
                .jump("account")
                .ask("Change your address")
                .fill("Street", "")
                .press("Save")
                .shows("Street");
        tab.fill("Street", "Probeweg 2")
                .fill("Postcode", "4020")
                .fill("City", "Linz")
                .confirm("Save")
                .shows("Probeweg 2, 4020 Linz");

        tab.jump("line/" + line.id() + "/contract")
                .ask("Paper invoices")
                .confirm("Ask for paper invoices")
                .shows("On paper too");
        tab.ask("Order a replacement SIM")
                .shows("€5.00", "Probeweg 2")
                .confirm("Book and pay")
                .shows("will be posted soon")
                .picture("contract");
        tab.ask("Take the order back").confirm("Take the order back");
        assertThat(line.total()).isEqualTo("23.90");
        tab.ask("Order a replacement SIM").confirm("Book and pay");
        tab.jump("line/" + line.id() + "/cost-control")
                .ask("Warnings")
                .field("Also by SMS")
                .uncheck();
        tab.field("50").check();
        tab.picture("warnings");
        tab.confirm("Save")
                .shows("At 50%, 80% used, by portal, e-mail")
                .lacks("e-mail, SMS")
                .jump("line/" + line.id() + "/contract");
        tab.ask("Withdraw from contract")
                .shows("You pay €3.90 less.")
                .confirm("Confirm withdrawal")
                .lacks("Withdraw from contract");
        assertThat(line.total()).isEqualTo("25.00");

        tab.ask("Cancel the contract").shows("30 April 2025", "€20.00").picture("cancel");
        tab.confirm("End the contract").shows("The last day of your contract: 30 April 2025");
        assertThat(line.mails().getLast().text())
                .contains("We received your notice on 20 March 2025", "€20.00", "/contract");
        tab.ask("Take your notice back").confirm("Take your notice back").shows("If you cancel today");
        tab.ask("Porting information")
                .press("Get it now")
                .shows("valid until 18 June 2025")
                .picture("porting");
        try (var zip = new ZipFile(tab.press("Close")
                .page
                .waitForDownload(() -> tab.follow("Download all your data"))
                .path()
                .toFile())) {
            assertThat(zip.size()).as("the facts, and a month").isEqualTo(2);
            assertThat(zip.getInputStream(zip.getEntry("data.json")))
                    .asString(UTF_8)
                    .contains("Probeweg 2", "Your porting information");
        }

        try (var desk = Tab.desktop(portal.address()).signInInEnglish(portal, Role.AGENT)) {
            desk.jump("desk/objections")
                    .shows("SIM card for " + line.number().national(), "Probeweg 2")
                    .picture("post");
            desk.ask("Posted").confirm("Posted").lacks("SIM card for");
            desk.jump("line/" + line.id() + "/contract")
                    .ask("Cancel the contract")
                    .press("End the contract")
                    .shows("reason");
            desk.fill("Reason", "The caller asked")
                    .confirm("End the contract")
                    .shows("The last day of your contract: 30 April 2025");
        }
    }

    @Test
    void changeTheEmailAddressNameANumberAndGiveItsUserALogin() {
        var sibling = line.sibling(Sheets.UPC_20);
        var address = "new-" + line.row().email();
        tab.signIn(line.row().email())
                .jump("account")
                .ask("Change your e-mail address")
                .fill("New e-mail address", address)
                .fill("Current password", "not this one")
                .press("Send the link")
                .shows("password");
        tab.fill("Current password", TestPortal.PASSWORD).confirm("Send the link");
        tab.go(portal.mailsTo(address).getFirst().link())
                .press("Confirm this address")
                .shows("Your e-mail address was changed");
        assertThat(line.mails().getLast().text()).contains("If that was not you");

        tab.go("line/" + sibling.id() + "/tariff/compare")
                .ask("Change to UPC Data LTE 10")
                .dialog()
                .locator("summary")
                .click();
        tab.shows("Once: Change to a lower monthly fee, €24.90", "Up to 50 Mbit/s")
                .picture("summary");
        tab.confirm("Cancel")
                .jump("line/" + sibling.id() + "/contract")
                .ask("Name this number")
                .fill("Name", "Tablet")
                .confirm("Save");
        tab.ask("Give a login")
                .fill("Name", "Sample User")
                .fill("E-mail address", "user-" + address)
                .confirm("Send the invitation");
        tab.jump(Page.allLines(line.id())).shows("Tablet", "€12.00").picture("numbers");

        assertThat(portal.mailsTo("user-" + address).getFirst().text())
                .contains("Sample Customer", sibling.number().national());
        try (var user = Tab.phone(portal.address(), "en")) {
            user.go(portal.mailsTo("user-" + address).getFirst().link())
                    .fill("New password", TestPortal.PASSWORD)
                    .press("Save the password")
                    .awaitMenu()
                    .shows("of 20 GB")
                    .lacks(line.number().national())
                    .picture("line-user");
            user.jump(Page.TARIFF.path(sibling.id()))
                    .shows("UPC Data LTE 20")
                    .lacks("€")
                    .picture("line-user-tariff");
            assertThat(user.page.locator("main .row-title").allInnerTexts())
                    .containsExactly("Limits and bars", "Abroad");
            var closed = Set.of(Page.REFILLS, Page.PRICES, Page.INVOICES, Page.CONTRACT, Page.NOTICES);
            for (var page : Stream.concat(closed.stream(), Stream.of(Page.OVERVIEW, Page.CHARGES, Page.ROAMING))
                    .toList()) {
                assertThat(user.jump(page.path(sibling.id())).heading().equals("Page not found"))
                        .as("%s", page)
                        .isEqualTo(closed.contains(page));
            }
            user.jump("line/" + sibling.id() + "/tariff/compare").shows("Page not found");
            user.jump("line/" + sibling.id() + "/cost-control")
                    .ask("Premium numbers")
                    .confirm("Set the bar")
                    .shows("Only the contract holder can lift bars.");
            assertThat(user.button("Premium numbers").isDisabled()).isTrue();
            user.ask("Data abroad")
                    .shows("Only the contract holder can raise limits.")
                    .lacks("Remove")
                    .picture("line-user-limits");
            user.jump("line/" + line.id())
                    .shows("Page not found")
                    .jump("account")
                    .shows("Change the password")
                    .lacks(address);

            tab.jump("line/" + sibling.id() + "/contract")
                    .ask("Remove the login")
                    .confirm("Remove the login");
            user.shows("Forgot your password?");
        }
    }
}
