package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DialogsTest {
    private final TestPortal portal = TestPortal.shared();
    private final Line a = portal.line(Sheets.LIWEST, "Sample First", "2023-07-01");
    private final Tab tab = Tab.desktop(portal.address());

    @AfterEach
    void close() {
        tab.close();
    }

    @Test
    void everyDialogAtTheHotlineNamesItsLineAndBackFirstClosesIt() {
        var b = portal.line(Sheets.LIWEST, "Sample Second", "2023-07-01");
        tab.signInInEnglish(portal, Role.AGENT).jump("line/" + a.id());
        for (var button : List.of(
                "Lock the SIM",
                "Give a credit",
                "Charge a fee",
                "End the contract",
                "Change contact data",
                "Send an invitation",
                "Write a note")) {
            tab.jump("line/" + b.id()).ask(button);
            namesAndClosesOnBack("Sample Second (" + b.row().customer() + "), number "
                    + b.number().national());
            tab.shows("account of Sample Second")
                    .back()
                    .shows("account of Sample First")
                    .lacks("Sample Second");
        }
    }

    @Test
    void aPressThatArrivesAfterGoingBackBooksNothing() {
        var b = a.withPassword().inEnglish().sibling(Sheets.LIWEST).use(megabytes(50_000));
        tab.signIn(a.row().email()).follow(b.number().national()).ask("Book 1\u00a0GB of data");
        PlaywrightAssertions.assertThat(tab.dialog().locator(".subject"))
                .containsText(b.number().national());
        tab.picture("dialog-subject");

        // The press follows at once, before the server's answer can close the dialog.
        tab.button("Book and pay")
                .evaluate(
                        "button => { navigation.addEventListener('currententrychange', () => setTimeout(() => button.click(), 20), {once: true}); history.back() }");

        tab.lacks("Book and pay").settle();
        assertThat(List.of(a.total(), b.total())).containsOnly("20.00");
    }

    @Test
    void aSubscribersSheetsNameTheirSubjectAndLeaveNoTraceInTheHistory() {
        a.withPassword().inEnglish().use(megabytes(50_000));
        tab.signIn(a.row().email()).ask("Book 1\u00a0GB of data");
        namesAndClosesOnBack(a.number().national());
        tab.follow("Usage")
                .follow("Overview")
                .ask("Details")
                .press("Close this sheet")
                .lacks("Your allowances");
        assertThat(tab.back().heading()).isEqualTo("Usage");
        tab.follow("Account").ask("Show numbers in full");
        namesAndClosesOnBack("Sample First (" + a.row().customer() + ")");
    }

    @Test
    void aDialogFromAListNamesItsEntryAndASecretDoesNotFollowToAnotherPage() {
        a.report(call("1234", 1).at(TestClock.at("2025-03-10T10:00"), "held-of-" + a.id()));
        tab.signInInEnglish(portal, Role.ADMINISTRATOR).follow("Held records");
        var card = tab.page
                .locator(".card")
                .filter(new Locator.FilterOptions().setHasText(a.number().national()));
        card.locator("summary").click();
        card.locator("td vaadin-button").click();
        namesAndClosesOnBack(a.number().national() + ", March 2025 held-of-" + a.id());

        tab.follow("Staff and tokens")
                .ask("Issue a token")
                .fill("Name", "Left behind")
                .field("Send usage")
                .check();
        var secret = tab.press("Issue a token").page.locator(".secret").innerText();
        tab.backOutOfSheet().lacks(secret);
    }

    @Test
    void noScreenMakesADialogOfItsOwn() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotHaveSimpleName("Sheet")
                .and()
                .doNotHaveSimpleName("Confirmation")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.vaadin.flow.component.dialog..",
                        "com.vaadin.flow.component.confirmdialog..",
                        "com.vaadin.flow.component.popover..")
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("at.tarifblick.ui", "at.tarifblick.demo"));
    }

    private void namesAndClosesOnBack(String subject) {
        PlaywrightAssertions.assertThat(tab.dialog().locator(".subject")).containsText(subject);
        tab.backOutOfSheet();
    }
}
