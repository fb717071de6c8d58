package at.tarifblick.identity;

import static at.tarifblick.support.TestPortal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customers;
import at.tarifblick.identity.SignIn.Result;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.Refusals;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class AccountsTest {
    private final TestPortal portal = TestPortal.shared();
    private final SignIn signIn = portal.get(SignIn.class);
    private final Invitations invitations = portal.get(Invitations.class);
    private final Accounts accounts = portal.get(Accounts.class);
    private final Line line = portal.line(Sheets.LIWEST).withPassword();
    private final String home = "address of " + line.id();

    @Test
    void aSubscriberSignsInWithAnySpellingOfNumberOrEmailAndOnlyAHashIsStored() {
        for (var login : List.of(
                line.number().toString(),
                line.number().national(),
                " " + line.row().email().toUpperCase(Locale.ROOT))) {
            assertThat(session(login, PASSWORD).actor().customerId()).isEqualTo(line.customerId());
        }
        assertThat(accounts.ofCustomer(Actor.SYSTEM, line.customerId())
                        .orElseThrow()
                        .passwordHash())
                .startsWith("{bcrypt}");
    }

    @Test
    void failuresAreSlowedAlikeWhetherOrNotTheAccountExists() {
        for (var login : List.of(line.row().email(), "nobody" + line.id() + "@example.org")) {
            assertThat(IntStream.range(0, 6)
                            .mapToObj(i -> signIn.attempt(login, "a wrong password", home))
                            .toList())
                    .containsExactly(
                            Result.Declined.WRONG,
                            Result.Declined.WRONG,
                            Result.Declined.WRONG,
                            Result.Declined.WRONG,
                            Result.Declined.WRONG,
                            Result.Declined.MUST_WAIT);
        }
        assertThat(signIn.attempt(line.row().email(), PASSWORD, home)).isEqualTo(Result.Declined.MUST_WAIT);

        portal.clock.advance(Duration.ofSeconds(2));
        assertThat(signIn.attempt(line.row().email(), PASSWORD, home)).isInstanceOf(Result.Granted.class);
    }

    @Test
    void strangersFromManyAddressesSlowOneAnotherButNotTheOwner() {
        session(line.row().email(), PASSWORD);

        var attack = IntStream.range(0, 16)
                .mapToObj(i -> signIn.attempt(line.row().email(), "a guess " + i, "stranger " + i))
                .toList();

        assertThat(attack.getLast()).isEqualTo(Result.Declined.MUST_WAIT);
        assertThat(signIn.attempt(line.row().email(), PASSWORD, home)).isInstanceOf(Result.Granted.class);
    }

    @Test
    void aCommonPasswordIsRefusedAndTheLinkStillWorks() {
        var token = resetToken();
        assertThat(List.of(
                        "passwort123",
                        "Passwort123!",
                        "P@ssw0rt2025",
                        "password1234",
                        "1234567890",
                        "qwertzuiop",
                        "1q2w3e4r5t",
                        "abcdabcdabcd",
                        "ichliebedich",
                        "Sommer2025!",
                        "Österreich1",
                        "Tarifblick1",
                        "24.12.1985"))
                .allSatisfy(common -> assertThat(Refusals.refusalOf(() -> invitations.setPassword(token, common, home)))
                        .isEqualTo("common-password"));

        invitations.setPassword(token, "grüner Kran am Freitag", home);
        assertThat(signIn.attempt(line.row().email(), "grüner Kran am Freitag", home))
                .isInstanceOf(Result.Granted.class);
    }

    @Test
    void aResetLinkWorksOnceWithinAnHourAndEndsAllSessions() {
        var session = session(line.row().email(), PASSWORD);
        var expired = resetToken();
        portal.clock.advance(Duration.ofMinutes(61));
        assertThatThrownBy(() -> invitations.setPassword(expired, "another password", home))
                .hasMessageContaining("expired");

        var token = resetToken();
        assertThatThrownBy(() -> invitations.setPassword(token, "short", home))
                .hasMessageContaining("10 to 72 characters");
        Runnable use = () -> invitations.setPassword(token, "another password", home);

        assertThat(Race.of(use, use)).containsExactly("link-expired");
        assertThat(signIn.isStillValid(session)).isFalse();
        assertThat(signIn.attempt(line.row().email(), PASSWORD, home)).isEqualTo(Result.Declined.WRONG);
    }

    @Test
    void anOldAddressIsToldOfTheChangeAndItsLinksEnd() {
        var token = resetToken();

        portal.get(Customers.class)
                .changeContact(Actor.SYSTEM, line.customerId(), new Contact("Sample", "new@example.org", "", "", ""));

        assertThat(invitations.purposeOf(token)).isEmpty();
        assertThat(line.mails().getLast().subject()).isEqualTo("Ihre E-Mail-Adresse wurde geändert");
    }

    @Test
    void aChangedPasswordEndsOnlyTheOtherSessions() {
        var phone = session(line.row().email(), PASSWORD);
        var laptop = session(line.row().email(), PASSWORD);
        assertThatThrownBy(() ->
                        portal.get(OwnAccount.class).changePassword(phone, "not the password", "another password"))
                .isInstanceOf(Refused.class);

        portal.get(OwnAccount.class).changePassword(phone, PASSWORD, "another password");

        assertThat(Stream.of(phone, laptop).map(signIn::isStillValid)).containsExactly(true, false);
    }

    @Test
    void onlyAnotherAdministratorDisablesStaff() {
        var administrator = portal.staff(Role.ADMINISTRATOR).actor();
        var agent = portal.staff(Role.AGENT);
        var session = session(agent.email(), PASSWORD);
        assertThatThrownBy(() -> accounts.enable(agent.actor(), administrator.accountId(), false))
                .isInstanceOf(Unavailable.class);
        assertThatThrownBy(() -> accounts.enable(administrator, administrator.accountId(), false))
                .isInstanceOf(Refused.class);

        accounts.enable(administrator, agent.actor().accountId(), false);

        assertThat(signIn.isStillValid(session)).isFalse();
        assertThat(signIn.attempt(agent.email(), PASSWORD, home)).isEqualTo(Result.Declined.WRONG);
        assertThat(invitations.setupLink()).isEmpty();
    }

    @Test
    void aTokenHasItsScopesUntilItIsRevoked() {
        var tokens = portal.get(ApiTokens.class);
        var secret = tokens.issue(Actor.SYSTEM, "Reader", Set.of(Scope.READ));
        var api = portal.api().with(secret);
        var month = "subscriptions/" + line.number().digits() + "/months/2025-03";
        assertThat(List.of(
                        api.get(month).status(), api.csv("usage", Line.HEADER).status()))
                .containsExactly(200, 403);
        assertThat(tokens.all(Actor.SYSTEM).getFirst().tokenHash).doesNotContain(secret);

        tokens.revoke(Actor.SYSTEM, tokens.all(Actor.SYSTEM).getFirst().id());

        assertThat(api.get(month).status()).isEqualTo(401);
    }

    private SignedIn session(String login, String password) {
        return ((Result.Granted) signIn.attempt(login, password, home)).session();
    }

    private String resetToken() {
        invitations.requestReset(line.number().national(), home);
        return line.mails().getLast().link().replaceFirst(".*/", "");
    }
}
