package at.tarifblick.identity;

import static at.tarifblick.support.TestPortal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.control.Bars;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class SignUpTest {
    private final TestPortal portal = TestPortal.shared();
    private final SignUp signUp = portal.get(SignUp.class);
    private final Line line = portal.line(Sheets.LIWEST).inEnglish();
    private final String home = "address of " + line.id();

    @Test
    void aCodeAloneOpensItsLineOnceAndALockedSimEndsThat() {
        var code = code();
        assertThat(portal.get(JdbcTemplate.class).queryForList("SELECT code_hash FROM sign_in_code", String.class))
                .noneMatch(hash -> hash.contains(code));

        assertThat(Race.of(() -> setUp(code), () -> setUp(code))).containsExactly("code-expired");

        var session = ((SignIn.Result.Granted)
                        portal.get(SignIn.class).attempt(line.number().national(), PASSWORD, home))
                .session();
        assertThat(session.actor()).extracting(Actor::lineId, Actor::customerId).containsExactly(line.id(), 0L);
        assertThat(line.mails().getLast().text())
                .contains("Whoever has the SIM", "You have no access to the customer portal yet", "/first-sign-in");

        portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, true);
        assertThat(portal.get(SignIn.class).isStillValid(session)).isFalse();
        assertThat(signUp.wasShutOut(session)).isTrue();
        assertThat(code()).as("no new one was sent").isEqualTo(code);
    }

    @Test
    void aLoginByCodeOpensNothingMoreWithoutANewCodeAndAnInvoice() {
        var used = code();
        var session = setUp(used);
        var guessed = new SignUp.InvoiceDetails(line.row().customer(), "999999");

        assertThatThrownBy(() -> signUp.openWholeAccount(session, used, guessed, PASSWORD, home))
                .hasMessageContaining("run out");
        assertThatThrownBy(() -> signUp.openWholeAccount(session, code(), guessed, PASSWORD, home))
                .hasMessageContaining("not of this contract");

        assertThat(portal.get(SignIn.class).isStillValid(session)).isTrue();
    }

    @Test
    void theHolderEndsTheSessionsOfALinesUserWhoKeepsTheirLogin() {
        var users = portal.get(LineUsers.class);
        var session = setUp(code());
        assertThat(users.isSignedIn(line.owner(), line.subscription())).isFalse();
        portal.get(OpenSessions.class).goesOn(session, () -> "A phone", home);
        assertThat(users.isSignedIn(line.owner(), line.subscription())).isTrue();

        users.signOut(line.owner(), line.id());

        assertThat(portal.get(SignIn.class).isStillValid(session)).isFalse();
        assertThat(signUp.wasShutOut(session)).isFalse();
        assertThat(users.isSignedIn(line.owner(), line.subscription())).isFalse();
        assertThat(portal.get(SignIn.class).attempt(line.number().national(), PASSWORD, home))
                .isInstanceOf(SignIn.Result.Granted.class);
    }

    @Test
    void aCodeHasFiveTriesAndTenMinutes() {
        var first = code();
        IntStream.range(0, 5)
                .forEach(guess -> assertThatThrownBy(() -> setUp("guess")).hasMessageContaining("is wrong"));
        assertThatThrownBy(() -> setUp(first)).hasMessageContaining("tried too often");

        var second = code();
        portal.clock.advance(Duration.ofMinutes(10));
        assertThatThrownBy(() -> setUp(second)).hasMessageContaining("run out");
    }

    @Test
    void aStrangersNumberIsAnsweredAsACustomersIs() {
        var stranger = TestPortal.newNumber();
        var answers = Stream.of(line.number(), stranger).map(number -> {
            var refusals = new ArrayList<String>();
            Runnable send = () -> signUp.sendCode(number, "address of " + number);
            for (int i = 0; i < 6; i++) {
                refusals.addAll(Race.of(send));
                refusals.addAll(i == 0 ? Race.of(send) : List.of());
                portal.clock.advance(Duration.ofMinutes(1));
            }
            refusals.addAll(Race.of(() -> signUp.setUp(number, "guess", Optional.empty(), PASSWORD, home)));
            return refusals;
        });

        assertThat(answers).containsOnly(new ArrayList<>(List.of("code-just-sent", "too-many-codes", "wrong-code")));
        assertThat(line.webhooks()).hasSize(5);
        assertThat(portal.network.about(stranger)).isEmpty();
    }

    @Test
    void aLinkByMailOpensTheWholeAccountAndANewPasswordIsTold() {
        var invitations = portal.get(Invitations.class);
        for (int time = 0; time < 2; time++) {
            invitations.requestReset(line.number().national(), home);
            invitations.setPassword(line.mails().getLast().link().replaceFirst(".*/", ""), PASSWORD, home);
        }

        assertThat(line.mails().getLast().subject()).isEqualTo("Your password was changed");
        assertThat(((SignIn.Result.Granted)
                                portal.get(SignIn.class).attempt(line.row().email(), PASSWORD, home))
                        .session()
                        .actor()
                        .customerId())
                .isEqualTo(line.customerId());
    }

    @Test
    void anImportsCustomersAreInvitedOnce() {
        var email = "imported" + line.id() + "@example.org";
        long id = portal.api()
                .csv(
                        "customers",
                        "customer,name,email,number,tariff,start\nI%1$d,Sample,%2$s,%3$s,%5$s,2025-03-01\nJ%1$d,Sample,,%4$s,%5$s,2025-03-01\n"
                                .formatted(
                                        line.id(),
                                        email,
                                        TestPortal.newNumber(),
                                        TestPortal.newNumber(),
                                        Sheets.LIWEST))
                .json()
                .get("import")
                .asLong();
        var bulk = portal.get(BulkInvitations.class);

        assertThat(IntStream.range(0, 2)
                        .mapToObj(time -> bulk.invite(Actor.SYSTEM, OptionalLong.of(id), new Progress())))
                .containsExactly(1L, 0L);
        assertThat(portal.mailsTo(email))
                .singleElement()
                .satisfies(mail -> assertThat(mail.link()).contains("/password/"));
        assertThat(line.mails()).isEmpty();
    }

    private SignedIn setUp(String code) {
        return signUp.setUp(line.number(), code, Optional.empty(), PASSWORD, home);
    }

    private String code() {
        portal.clock.advance(Duration.ofMinutes(1));
        signUp.sendCode(line.number(), home);
        return line.lastCode();
    }
}
