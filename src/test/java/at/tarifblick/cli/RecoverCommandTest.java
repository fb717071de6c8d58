package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Role;
import at.tarifblick.identity.SignIn;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RecoverCommandTest {
    @Test
    void theCommandPrintsALinkThatLetsTheLastAdministratorBackIn() {
        try (var portal = new TestPortal(TestDatabase.on(""), Map.of())) {
            var boss = portal.staff(Role.ADMINISTRATOR);
            var data = portal.database.folder().resolve("data").toString();
            var out = new StringWriter();
            Supplier<Integer> recover = () ->
                    Tarifblick.run(new PrintWriter(out), new PrintWriter(out), "recover", boss.email(), "--data", data);
            assertThat(recover.get()).isEqualTo(2);
            assertThat(out.toString()).contains("is in use");
            portal.context().close();

            assertThat(recover.get()).isZero();

            portal.restart(Map.of());
            portal.accept(out.toString().strip());
            assertThat(portal.get(SignIn.class).attempt(boss.email(), TestPortal.PASSWORD, ""))
                    .isInstanceOf(SignIn.Result.Granted.class);
        }
    }
}
