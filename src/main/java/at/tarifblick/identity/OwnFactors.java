package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.identity.factors.Authenticators;
import at.tarifblick.identity.factors.Passkey;
import at.tarifblick.identity.factors.Passkeys;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People add and remove their own passkeys, and staff their authenticator app. Each change is audited and told by mail. */
@Service
@Transactional
public class OwnFactors {
    private static final int MOST_PASSKEYS = 10;

    /** The codes are those of a member of staff's first factor. The session is for someone who was signing in. */
    public record Added(List<String> recoveryCodes, SignedIn session) {}

    public record Factors(List<Passkey> passkeys, boolean app, long recoveryCodes) {}

    private final AccountRows accounts;
    private final Holders holders;
    private final FactorRule rule;
    private final Passkeys passkeys;
    private final Authenticators authenticators;

    OwnFactors(
            AccountRows accounts, Holders holders, FactorRule rule, Passkeys passkeys, Authenticators authenticators) {
        this.accounts = accounts;
        this.holders = holders;
        this.rule = rule;
        this.passkeys = passkeys;
        this.authenticators = authenticators;
    }

    public Factors of(Actor actor) {
        long id = actor.accountId();
        return new Factors(passkeys.of(id), authenticators.has(id), authenticators.recoveryCodesLeft(id));
    }

    public Passkeys.Challenge challengeFor(Vouched vouched) {
        var account = open(vouched);
        if (passkeys.of(account.id()).size() >= MOST_PASSKEYS) {
            throw new Refused("too-many-passkeys", MOST_PASSKEYS);
        }
        return passkeys.toCreate(account.id(), holders.loginOf(account));
    }

    public Added addPasskey(Vouched vouched, Passkeys.Challenge challenge, String answer, String name) {
        return add(
                open(vouched),
                "passkey-added",
                () -> passkeys.add(challenge, answer, Refused.unlessWritten(name, Passkeys.LONGEST_NAME)));
    }

    public String appLink(Vouched vouched, String secret) {
        return authenticators.link(secret, holders.loginOf(open(vouched)));
    }

    public Added addApp(Vouched vouched, String secret, String code) {
        var account = open(vouched);
        holders.actor(account).requireStaff();
        return add(account, "app-added", () -> authenticators.add(account.id(), secret, code));
    }

    public void renamePasskey(Actor actor, String id, String name) {
        passkeys.rename(actor.accountId(), id, name);
    }

    public void removePasskey(Vouched vouched, String id) {
        remove(
                open(vouched),
                () -> passkeys.remove(vouched.accountId, key -> key.id().equals(id)));
    }

    public void removeApp(Vouched vouched) {
        remove(open(vouched), () -> authenticators.remove(vouched.accountId));
    }

    public List<String> newRecoveryCodes(Vouched vouched) {
        var account = open(vouched);
        if (!account.isStaff() || !rule.hasFactor(account.id())) {
            throw new Unavailable();
        }
        holders.tell(account, "recovery-codes");
        return authenticators.newRecoveryCodes(account.id());
    }

    private Added add(Account account, String key, Runnable adding) {
        boolean first = account.isStaff() && !rule.hasFactor(account.id());
        adding.run();
        holders.tell(account, key);
        return new Added(first ? authenticators.newRecoveryCodes(account.id()) : List.of(), holders.session(account));
    }

    private void remove(Account account, Runnable removing) {
        removing.run();
        if (account.isStaff() && !rule.hasFactor(account.id())) {
            if (rule.isRequired()) {
                throw new Refused("last-factor");
            }
            rule.removeAll(account);
        }
        holders.tell(account, "factor-removed");
    }

    private Account open(Vouched vouched) {
        accounts.hold(vouched.accountId);
        return holders.accountOf(vouched)
                .filter(account -> vouched.signedIn || !rule.hasFactor(account.id()))
                .orElseThrow(() -> new Refused("too-slow"));
    }
}
