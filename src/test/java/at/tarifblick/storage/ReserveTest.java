package at.tarifblick.storage;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.factors.AuthenticatorApp;
import at.tarifblick.identity.factors.Authenticators;
import at.tarifblick.support.SmallDisk;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReserveTest {
    @Test
    void onAFullDiskWritesAreRefusedCalmlyReadingGoesOnAndWritingResumes() throws IOException {
        try (var disk = SmallDisk.ofMegabytes(200);
                var portal = new TestPortal(
                        TestDatabase.on(""),
                        Map.of("tarifblick.data", disk.path().toString()));
                var tab = Tab.phone(portal.address())) {
            var line = portal.line(Sheets.LIWEST).withPassword().use(megabytes(50_000));
            var api = portal.api();
            var file = line.file(call("+4930123456", 61).at(TestClock.at("2025-03-10T10:00"), "late"));

            var agent = portal.staff(Role.AGENT);
            var signIn = portal.get(SignIn.class);
            var secret = Authenticators.newSecret();
            var before = (SignIn.Result.Granted) signIn.attempt(agent.email(), TestPortal.PASSWORD, "");
            var recoveryCodes = portal.get(OwnFactors.class)
                    .addApp(
                            portal.get(OwnAccount.class).vouch(before.session(), TestPortal.PASSWORD),
                            secret,
                            AuthenticatorApp.code(secret, portal.clock.instant()))
                    .recoveryCodes();
            portal.clock.advance(Duration.ofMinutes(1));

            disk.fill(0);
            await().until(() -> Files.notExists(disk.path().resolve("reserve")));

            assertThat(List.of(
                            api.csv("usage", file),
                            api.json("bill-runs", "{\"month\": \"2025-02\"}"),
                            api.json("backups", "")))
                    .allSatisfy(answer -> {
                        assertThat(answer.status()).as(answer::text).isEqualTo(507);
                        assertThat(answer.header("Retry-After")).isNotEmpty();
                    });
            assertThat(api.get("/actuator/health").status()).isEqualTo(503);
            assertThat(api.get("/actuator/health").text()).contains("READ_ONLY");
            assertThat(api.get("/actuator/health/readiness").status()).isEqualTo(200);
            assertThat(api.get("/actuator/prometheus").text()).contains("tarifblick_storage_writable 0.0");
            assertThat(line.authorise(megabytes(1))).isEqualTo("allowed");
            tab.signIn(line.row().email()).shows("Daten übrig 10 GB");
            tab.go("line/" + line.id() + "/notices").go("line/" + line.id() + "/refills");
            tab.page.locator("main button.row").first().click();
            tab.press("Zahlungspflichtig buchen")
                    .shows("Im Moment kann nichts gespeichert werden")
                    .picture("disk-full");
            assertThat(line.total()).isEqualTo("20.00");
            for (var code : List.of(AuthenticatorApp.code(secret, portal.clock.instant()), recoveryCodes.getFirst())) {
                var halfway = (SignIn.Result.Halfway) signIn.attempt(agent.email(), TestPortal.PASSWORD, "");
                assertThat(signIn.withCode(halfway.vouched(), code).actor().accountId())
                        .isEqualTo(agent.actor().accountId());
            }
            portal.get(Audit.class).access(agent.actor(), line.subscription().subject(), Phrase.of("audit.opened"));
            assertThat(portal.get(Audit.class).accesses(line.owner(), line.customerId()))
                    .hasSize(1);

            disk.free();
            assertThat(api.csv("usage", file).counts()).containsExactly(1, 0, 0, 0);
            assertThat(api.get("/actuator/health").status()).isEqualTo(200);
            await().until(() -> Files.exists(disk.path().resolve("reserve")));
        }
    }
}
