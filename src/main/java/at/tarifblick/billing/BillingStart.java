package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The first month that this installation may bill: by a setting, or else as an administrator gave it. */
@Service
public class BillingStart {
    private final @Nullable YearMonth configured;
    private final JdbcClient jdbc;
    private final Audit audit;

    BillingStart(@Value("${tarifblick.billing.first-month:}") String setting, JdbcClient jdbc, Audit audit) {
        if (!setting.matches("|\\d{4}-(0[1-9]|1[0-2])")) {
            throw new IllegalArgumentException("tarifblick.billing.first-month must be written like 2026-11");
        }
        configured = setting.isEmpty() ? null : YearMonth.parse(setting);
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public Optional<YearMonth> firstMonth() {
        return configured != null
                ? Optional.of(configured)
                : jdbc.sql("SELECT first_month FROM billing_start")
                        .query(Integer.class)
                        .optional()
                        .map(Columns::month);
    }

    public boolean isConfigured() {
        return configured != null;
    }

    @Transactional
    public void set(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        if (configured != null) {
            throw new Refused("first-month-configured", configured);
        }
        jdbc.sql("DELETE FROM billing_start").update();
        jdbc.sql("INSERT INTO billing_start VALUES (1, ?)")
                .param(Columns.of(month))
                .update();
        audit.change(actor, Phrase.of("audit.billed-from", month));
    }
}
