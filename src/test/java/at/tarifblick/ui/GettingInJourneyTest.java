package at.tarifblick.ui;

import static at.tarifblick.support.TestPortal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.attention.Check;
import at.tarifblick.attention.Home;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.control.Bars;
import at.tarifblick.identity.Account;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.FactorRule;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignUp;
import at.tarifblick.identity.factors.AuthenticatorApp;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Api;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.net.InetAddress;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GettingInJourneyTest {
    private final MockOAuth2Server provider = new MockOAuth2Server();
    private TestPortal portal;

    @BeforeAll
    void start() {
        provider.start(InetAddress.getLoopbackAddress(), 0);
        portal = new TestPortal(Map.of(
                "tarifblick.sso.issuer",
                provider.issuerUrl("staff").toString(),
                "tarifblick.sso.client-id",
                "portal",
                "tarifblick.sso.client-secret",
                "a secret",
                "tarifblick.sso.roles-claim",
                "realm_access.roles"));
    }

    @AfterEach
    void allowPasswords() {
        portal.get(FactorRule.class).require(Actor.SYSTEM, false);
    }

    @AfterAll
    void stop() {
        portal.close();
        provider.shutdown();
    }

    @Test
    void aSubscriberWithoutMailGetsInByCodeAndInvoiceAddsAPasskeyAndEndsAnotherSession() {
        var line = portal.lineWithoutAddress("K-77", "Sample Offline", Sheets.LIWEST, "2025-02-01")
                .inEnglish();
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
        try (var phone = Tab.phone(portal.address(), "en").withAuthenticator();
                var laptop = Tab.desktop(portal.address())) {
            phone.go("sign-in")
                    .follow("First time here?")
                    .fill("Phone number", line.number().national())
                    .press("Send me a code by SMS")
                    .fillCodeSentTo(line, "Code")
                    .fill("New password", PASSWORD)
                    .press("Set up and sign in")
                    .shows("Please choose yes or no.")
                    .field("Yes, I also want")
                    .check();
            phone.settle()
                    .fill("Customer number", "k-77")
                    .fill("Invoice number", "99")
                    .press("Set up and sign in")
                    .shows("is not of this contract")
                    .picture("first-sign-in");
            phone.fill("Invoice number", new Bank(portal).lastInvoice(line).printedNumber())
                    .press("Set up and sign in")
                    .awaitMenu();
            laptop.signIn(line.number().national());

            phone.jump("account")
                    .ask("Add a passkey")
                    .fill("Name", "My phone")
                    .fill("Current password", PASSWORD)
                    .confirm("Go on")
                    .shows("My phone");
            phone.ask("Rename")
                    .fill("Name", "Old phone")
                    .confirm("Save")
                    .shows("Old phone", "Chrome, Linux")
                    .picture("passkeys");
            phone.press("End this session");
            laptop.shows("Sie wurden abgemeldet");

            signOutUnderAccount(phone)
                    .press("Sign in with a passkey")
                    .awaitMenu()
                    .jump("account")
                    .lacks("End this session")
                    .ask("Remove")
                    .fill("Current password", PASSWORD)
                    .confirm("Go on")
                    .lacks("Old phone");
            signOutUnderAccount(phone).press("Sign in with a passkey").shows("That passkey does not work here");
        }
    }

    @Test
    void aLoginByCodeIsWarnedBeforeItLocksItsSimAndAnInvoiceLinkLeadsToTheWholeAccount() {
        var line = portal.lineWithoutAddress("K-78", "Sample Holder", Sheets.LIWEST, "2025-01-01")
                .inEnglish();
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 1), new Progress());
        var invoice = new Bank(portal).lastInvoice(line);
        try (var phone = Tab.phone(portal.address(), "en")) {
            setUpByCodeAlone(phone, line)
                    .jump(Page.lostPhone(line.id()))
                    .ask("Lock the SIM card")
                    .shows("This signs you out")
                    .picture("lock-by-code");
            phone.button("Lock it now").click();
            phone.shows("Your SIM card is locked", "order a new card")
                    .lacks("password or")
                    .picture("locked-by-code");
            assertThat(phone.flaws()).isEmpty();

            portal.clock.advance(Duration.ofMinutes(1));
            portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, false);
            setUpByCodeAlone(phone, line);
            assertThat(phone.page
                            .request()
                            .get(portal.address() + "/download/invoices/" + invoice.number())
                            .url())
                    .endsWith("/account/whole");
            phone.go(Page.INVOICES.path(line.id()))
                    .shows("This needs the whole account")
                    .picture("needs-whole-account");
            portal.clock.advance(Duration.ofMinutes(1));
            phone.follow("Open the whole account")
                    .press("Send me a code by SMS")
                    .shows("The code is on its way")
                    .fillCodeSentTo(line, "Code")
                    .fill("Customer number", "K-78")
                    .fill("Invoice number", invoice.printedNumber())
                    .fill("Password for the whole account", PASSWORD)
                    .picture("whole-account");
            assertThat(phone.flaws()).isEmpty();
            phone.button("Open the whole account").click();
            phone.page.waitForURL(url -> url.endsWith(Page.INVOICES.path(line.id())) && !url.contains("?"));
            phone.shows("January 2025");
            assertThat(portal.get(LineUsers.class).of(line.owner(), line.subscription()))
                    .isEmpty();
        }
    }

    private static Tab signOutUnderAccount(Tab phone) {
        return phone.press("Sign out").shows("Forgot your password?").settle();
    }

    private static Tab setUpByCodeAlone(Tab phone, Line line) {
        phone.go(SignUp.PATH)
                .fill("Phone number", line.number().national())
                .press("Send me a code by SMS")
                .fillCodeSentTo(line, "Code")
                .field("No, or I have no invoice")
                .check();
        return phone.shows("but no invoices")
                .fill("New password", PASSWORD)
                .press("Set up and sign in")
                .awaitMenu();
    }

    @Test
    void anAdministratorRequiresASecondFactorAndAnAgentSetsOneUpOnTheWayIn() {
        var agent = portal.staff(Role.AGENT);
        portal.get(OwnAccount.class).chooseLanguage(agent.actor(), Language.ENGLISH);
        try (var boss = Tab.desktop(portal.address()).withAuthenticator();
                var desk = Tab.phone(portal.address(), "en")) {
            boss.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .shows("Staff can sign in with a password alone")
                    .jump("admin/staff")
                    .ask("Require it of all staff")
                    .press("Require it of all staff")
                    .shows("your own second factor first")
                    .confirm("Cancel");
            boss.jump("account")
                    .ask("Add a passkey")
                    .fill("Current password", PASSWORD)
                    .confirm("Go on")
                    .shows("Your recovery codes")
                    .picture("recovery-codes");
            boss.press("Close")
                    .shows("Recovery codes left: 10")
                    .jump("admin/staff")
                    .ask("Require it of all staff")
                    .confirm("Require it of all staff")
                    .shows("All staff need a second factor");

            desk.trySignIn(agent.email(), PASSWORD)
                    .shows("Staff need more than a password")
                    .ask("Set up an authenticator app")
                    .picture("authenticator");
            assertThat(desk.flaws()).isEmpty();
            var secret = desk.dialog().locator(".secret").innerText().replace(" ", "");
            desk.fill("Code", AuthenticatorApp.code(secret, portal.clock.instant()))
                    .confirm("Save")
                    .shows("Your recovery codes")
                    .press("Close")
                    .awaitMenu();
            desk.jump("account")
                    .ask("Remove the authenticator app")
                    .fill("Current password", PASSWORD)
                    .press("Go on")
                    .shows("Staff must have a second factor")
                    .confirm("Cancel");

            signOutUnderAccount(desk)
                    .submitSignIn(agent.email(), PASSWORD)
                    .shows("The code from your app")
                    .picture("second-factor");
            assertThat(desk.flaws()).isEmpty();
            desk.fill(
                            "The code from your app",
                            AuthenticatorApp.code(secret, portal.clock.advance(Duration.ofSeconds(30))))
                    .press("Sign in")
                    .awaitMenu();

            desk.signOut()
                    .go(portal.get(Accounts.class)
                            .newLinkForStaff(Actor.SYSTEM, agent.actor().accountId()))
                    .fill("New password", PASSWORD)
                    .press("Save the password")
                    .shows("The code from your app");
            assertThat(desk.page.request().get(portal.address() + "/desk").url())
                    .endsWith("/sign-in");
        }
    }

    @Test
    void theProviderSaysWhoIsStaffAndInWhichRole() {
        var known = portal.staff(Role.AGENT);
        try (var tab = Tab.desktop(portal.address())) {
            singleSignOn(tab, known, "someone-else", "pwd").shows("keinen Zugang");
            assertThat(tab.go("account").heading()).isEqualTo("Anmelden");
            singleSignOn(tab, known, "tarifblick-administrator", "pwd")
                    .awaitMenu()
                    .jump("admin/staff")
                    .shows("Single Sign-on")
                    .signOut();
            assertThat(portal.get(SignIn.class).attempt(known.email(), PASSWORD, ""))
                    .isEqualTo(SignIn.Result.Declined.WRONG);

            portal.get(FactorRule.class).require(Actor.SYSTEM, true);
            singleSignOn(tab, known, "tarifblick-agent", "otp").shows("mehr als ein Passwort");
            assertThat(tab.page
                            .request()
                            .get(portal.address() + "/download/invoices/1")
                            .url())
                    .endsWith("/sign-in");
            singleSignOn(tab, known, "tarifblick-agent", "mfa")
                    .awaitMenu()
                    .jump("admin/staff")
                    .shows("Seite nicht gefunden");
        }
    }

    @Test
    void anUnverifiedAddressMakesASecondAccountThatHomeReportsUntilTheAddressesAreTrusted() {
        var known = portal.staff(Role.ADMINISTRATOR);
        var denied = portal.staff(Role.AGENT);
        Map<String, Object> roles = Map.of("roles", List.of("tarifblick-administrator"));
        try (var tab = Tab.desktop(portal.address())) {
            singleSignOn(tab, known, Map.of("email", known.email(), "name", "Huber, Anna", "realm_access", roles))
                    .shows(known.actor().name() + " hat offenbar zwei Konten", known.email())
                    .picture("namesakes");
            tab.page.setViewportSize(390, 844);
            tab.picture("namesakes-narrow");
        }
        assertThat(hasPassword(known)).isTrue();

        portal.restart(Map.of("tarifblick.sso.trusts-email", "true", "tarifblick.sso.email-claim", "upn"));
        try (var tab = Tab.desktop(portal.address())) {
            singleSignOn(tab, known, Map.of("upn", known.email(), "realm_access", roles))
                    .awaitMenu()
                    .signOut();
            assertThat(hasPassword(known)).isFalse();
            assertThat(Home.said(portal, Check.Topic.NAMESAKES)).isEmpty();
            assertThat(portal.get(Accounts.class).staff(Actor.SYSTEM))
                    .filteredOn(account -> account.name().startsWith("Huber, Anna"))
                    .extracting(Account::isEnabled)
                    .containsExactly(false);

            singleSignOn(
                            tab,
                            denied,
                            Map.of(
                                    "upn",
                                    denied.email(),
                                    "email",
                                    denied.email(),
                                    "email_verified",
                                    false,
                                    "realm_access",
                                    roles))
                    .awaitMenu();
            assertThat(hasPassword(denied)).as("the provider's own word counts").isTrue();
        } finally {
            portal.restart(Map.of("tarifblick.sso.trusts-email", "false", "tarifblick.sso.email-claim", "email"));
        }
    }

    private boolean hasPassword(TestPortal.Staff who) {
        return portal.get(SignIn.class).attempt(who.email(), PASSWORD, "") instanceof SignIn.Result.Granted;
    }

    @Test
    void aFormOnAnotherSiteSignsNoOneInWhileAPlainPostDoes() {
        var line = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-01").withPassword();
        Function<List<String>, Api.Answer> post = origin -> portal.api()
                .with("")
                .send(
                        "POST",
                        "/sign-in",
                        HttpRequest.BodyPublishers.ofString(
                                "username=" + line.row().email() + "&password=" + PASSWORD.replace(' ', '+')),
                        Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), origin.stream())
                                .toArray(String[]::new));

        assertThat(Stream.of("https://example.org", "null", portal.address() + ".example.org")
                        .map(origin -> post.apply(List.of("Origin", origin)).status()))
                .containsOnly(403);
        assertThat(Stream.of(List.<String>of(), List.of("Origin", portal.address()))
                        .map(origin -> post.apply(origin).header("Location")))
                .containsOnly(portal.address() + "/");
    }

    private Tab singleSignOn(Tab tab, TestPortal.Staff who, String role, String method) {
        return singleSignOn(
                tab,
                who,
                Map.of(
                        "email",
                        who.email(),
                        "email_verified",
                        true,
                        "amr",
                        List.of(method),
                        "realm_access",
                        Map.of("roles", List.of(role))));
    }

    private Tab singleSignOn(Tab tab, TestPortal.Staff who, Map<String, Object> claims) {
        provider.enqueueCallback(
                new DefaultOAuth2TokenCallback("staff", "subject of " + who.email(), "JWT", null, claims));
        return tab.go("sign-in").follow("Single Sign-on");
    }
}
