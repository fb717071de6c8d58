package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.identity.factors.Authenticators;
import at.tarifblick.identity.factors.Passkeys;
import at.tarifblick.wording.Phrase;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who has to show a second factor: staff who have one, and all staff once an administrator has required it. */
@Service
@Transactional
public class FactorRule {

    private final AccountRows accounts;
    private final Passkeys passkeys;
    private final Authenticators authenticators;
    private final JdbcClient jdbc;
    private final Audit audit;

    FactorRule(AccountRows accounts, Passkeys passkeys, Authenticators authenticators, JdbcClient jdbc, Audit audit) {
        this.accounts = accounts;
        this.passkeys = passkeys;
        this.authenticators = authenticators;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public boolean isRequired() {
        return jdbc.sql("SELECT second_factor FROM sign_in_rule")
                .query(Boolean.class)
                .single();
    }

    public boolean hasFactor(long accountId) {
        return authenticators.has(accountId) || !passkeys.of(accountId).isEmpty();
    }

    /** Switching it on signs out those who have none yet. They set one up when they next sign in. */
    public void require(Actor actor, boolean required) {
        actor.requireAdministrator();
        if (required && actor.isStaff() && !hasFactor(actor.accountId())) {
            throw new Refused("own-factor-first");
        }
        if (jdbc.sql("UPDATE sign_in_rule SET second_factor = ? WHERE second_factor <> ?")
                        .params(required, required)
                        .update()
                > 0) {
            accounts.findByRoleNameNotOrderByName(Role.SUBSCRIBER).stream()
                    .filter(account -> required && !hasFactor(account.id()))
                    .forEach(Account::endSessions);
            audit.change(actor, Phrase.of(required ? "audit.factor-required" : "audit.factor-optional"));
        }
    }

    boolean asksForFactor(Account account) {
        return account.isStaff() && (isRequired() || hasFactor(account.id()));
    }

    void removeAll(Account account) {
        passkeys.remove(account.id(), key -> true);
        authenticators.remove(account.id());
        authenticators.removeRecoveryCodes(account.id());
    }
}
