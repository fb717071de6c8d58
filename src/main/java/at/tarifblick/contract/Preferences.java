package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.wording.Phrase;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores a line's {@link Wishes}. */
@Service
@Transactional
public class Preferences {
    private final Subscriptions subscriptions;
    private final JdbcClient jdbc;
    private final Audit audit;

    Preferences(Subscriptions subscriptions, JdbcClient jdbc, Audit audit) {
        this.subscriptions = subscriptions;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    /** An empty name takes it away. */
    public void name(Actor actor, long id, String typed) {
        var held = subscriptions.hold(actor, id);
        var name = typed.isBlank()
                ? ""
                : Refused.unlessWritten(typed.replaceAll("[\\s\\p{Cc}]+", " "), Wishes.LONGEST_NAME);
        jdbc.sql("UPDATE subscription SET nickname = ? WHERE id = ?")
                .params(name, held.lineId())
                .update();
        audit.change(actor, held.subject(), Phrase.of("audit.named", name));
    }

    public void alerts(Actor actor, long id, Set<Integer> levels, boolean byMail, boolean byText) {
        var held = subscriptions.hold(actor, id);
        var known = Wishes.LEVELS.stream()
                .filter(levels::contains)
                .map(String::valueOf)
                .collect(Collectors.joining(","));
        jdbc.sql("UPDATE subscription SET alert_levels = ?, alerts_by_mail = ?, alerts_by_text = ? WHERE id = ?")
                .params(known, byMail, byText, held.lineId())
                .update();
        audit.change(
                actor,
                held.subject(),
                Phrase.of("audit.alerts", known.isEmpty() ? "–" : known, byMail ? "✓" : "–", byText ? "✓" : "–"));
    }
}
