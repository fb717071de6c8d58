package at.tarifblick.identity;

import static at.tarifblick.support.TestPortal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.audit.StaffAccesses;
import at.tarifblick.identity.factors.AuthenticatorApp;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class SecondFactorTest {
    /** That of RFC 6238, whose appendix has its codes. */
    private static final String SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

    private final TestPortal portal = TestPortal.shared();
    private final SignIn signIn = portal.get(SignIn.class);
    private final OwnFactors factors = portal.get(OwnFactors.class);
    private final TestPortal.Staff agent = portal.staff(Role.AGENT);
    private final SignedIn session = ((SignIn.Result.Granted) attempt()).session();
    private final List<String> recovery = factors.addApp(
                    portal.get(OwnAccount.class).vouch(session, PASSWORD), SECRET, code())
            .recoveryCodes();

    @Test
    void codesAreThoseOfTheStandardAndEachCountsOnce() {
        assertThat(AuthenticatorApp.code(SECRET, Instant.ofEpochSecond(1_111_111_109)))
                .isEqualTo("081804");
        var halfway = halfway();
        assertThatThrownBy(() -> signIn.withCode(halfway, code())).hasMessageContaining("has been used");
        portal.clock.advance(Duration.ofSeconds(30));

        assertThat(Race.of(() -> signIn.withCode(halfway, code()), () -> signIn.withCode(halfway, code())))
                .containsExactly("wrong-code");
        assertThat(signIn.withCode(halfway, recovery.getFirst().toLowerCase(Locale.ROOT))
                        .actor()
                        .accountId())
                .isEqualTo(agent.actor().accountId());
        assertThatThrownBy(() -> signIn.withCode(halfway, recovery.getFirst())).isInstanceOf(Refused.class);
        assertThat(portal.mailsTo(agent.email()))
                .extracting(TestPortal.Mail::subject)
                .endsWith(
                        "Für Ihr Konto wurde eine Authenticator-App eingerichtet",
                        "Einer Ihrer Notfallcodes wurde verwendet");
    }

    @Test
    void aPasswordAloneChangesNoFactorAndIsNotGuessedOnForLong() {
        var halfway = halfway();
        assertThat(List.<ThrowingCallable>of(
                        () -> factors.addApp(halfway, SECRET, code()),
                        () -> factors.challengeFor(halfway),
                        () -> factors.removeApp(halfway),
                        () -> factors.newRecoveryCodes(halfway)))
                .allSatisfy(change -> assertThatThrownBy(change).hasMessageContaining("begin again"));

        assertThat(IntStream.range(0, 6)
                        .mapToObj(guess ->
                                Race.of(() -> signIn.withCode(halfway, "guess")).getFirst()))
                .endsWith("wrong-code", "must-wait");
        portal.clock.advance(Duration.ofMinutes(10));
        assertThatThrownBy(() -> signIn.withCode(halfway, code())).hasMessageContaining("took too long");
    }

    @Test
    void aResetLinkLeavesTheFactorWhichOnlyAnAdministratorOrTheServerTakesAway() {
        var accounts = portal.get(Accounts.class);
        var link = accounts.newLinkForStaff(Actor.SYSTEM, agent.actor().accountId());
        assertThat(signIn.withNewPassword(link.replaceFirst(".*/", ""), PASSWORD, ""))
                .isInstanceOf(SignIn.Result.Halfway.class);
        assertThat(attempt()).isInstanceOf(SignIn.Result.Halfway.class);
        assertThatThrownBy(() -> accounts.resetFactors(
                        portal.staff(Role.AGENT).actor(), agent.actor().accountId()))
                .isInstanceOf(Unavailable.class);

        setPassword(accounts.recover(agent.email()));

        assertThat(((SignIn.Result.Granted) attempt()).session().actor().role()).isEqualTo(Role.ADMINISTRATOR);
    }

    @Test
    void aDayFarBeyondTheUsualOneIsShownToTheAdministrator() {
        var accesses = portal.get(StaffAccesses.class);
        Function<Integer, Stream<Long>> unusualAfter = opened -> {
            portal.clock.advance(Duration.ofDays(1));
            LongStream.range(0, opened)
                    .forEach(id -> portal.get(Audit.class)
                            .access(agent.actor(), new Audit.Subject(1_000_000 + id, ""), texts -> ""));
            return accesses.ofLastWeek(Actor.SYSTEM).stream()
                    .filter(day -> day.accountId() == agent.actor().accountId())
                    .map(StaffAccesses.Unusual::opened);
        };

        assertThat(unusualAfter.apply(20)).isEmpty();
        assertThat(unusualAfter.apply(20)).isEmpty();
        assertThat(unusualAfter.apply(60)).isEmpty();
        assertThat(unusualAfter.apply(61)).containsExactly(61L);
    }

    private void setPassword(String link) {
        portal.get(Invitations.class).setPassword(link.replaceFirst(".*/", ""), PASSWORD, "");
    }

    private SignIn.Result attempt() {
        return signIn.attempt(agent.email(), PASSWORD, agent.email());
    }

    private Vouched halfway() {
        return ((SignIn.Result.Halfway) attempt()).vouched();
    }

    private String code() {
        return AuthenticatorApp.code(SECRET, portal.clock.instant());
    }
}
