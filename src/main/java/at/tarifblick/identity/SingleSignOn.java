package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.storage.Columns;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives staff whom the operator's identity provider vouches for their account, with the role that it names. */
@Service
@Transactional
public class SingleSignOn {
    /**
     * What the provider says of someone.
     *
     * @param subject unique among all issuers
     * @param strong whether it has asked for a second factor itself
     */
    public record Claims(String subject, String name, String email, boolean emailVerified, Role role, boolean strong) {}

    private static final Actor SINGLE_SIGN_ON = Actor.program("Single sign-on");

    private final AccountRows accounts;
    private final Holders holders;
    private final Links links;
    private final SignIn signIn;

    SingleSignOn(AccountRows accounts, Holders holders, Links links, SignIn signIn) {
        this.accounts = accounts;
        this.holders = holders;
        this.links = links;
        this.signIn = signIn;
    }

    public SignIn.Result admit(Claims claims) {
        var subject = Secrets.hash(claims.subject());
        var account = accounts.findBySsoSubject(subject)
                .map(known -> known.isEnabled() && known.email().isEmpty() ? reunite(known, claims, subject) : known)
                .orElseGet(() -> join(claims, subject));
        if (!account.isEnabled()) {
            return SignIn.Result.Declined.WRONG;
        }
        if (account.role() != claims.role()) {
            account.assign(claims.role());
            holders.audit(SINGLE_SIGN_ON, account, "audit.role." + Keywords.of(claims.role()));
        }
        return claims.strong() ? new SignIn.Result.Granted(holders.session(account)) : signIn.afterFirstFactor(account);
    }

    /** Only a verified address leads to a member of staff's existing account. Its password then ends, so that the provider alone decides. */
    private Account join(Claims claims, String subject) {
        var first = staffWithPassword(claims);
        if (first.isPresent() && claims.emailVerified()) {
            return federate(first.get(), subject);
        }
        var email = Holders.login(claims.email());
        var name = Columns.fitted(claims.name(), 200);
        return federate(
                accounts.save(new Account(
                        claims.role(),
                        first.map(namesake -> Namesakes.secondName(name, namesake))
                                .orElse(name),
                        accounts.findByEmail(email).isEmpty() && email.contains("@") ? email : null)),
                subject);
    }

    /** A second account gives way to the first once the address is verified. It stays, disabled, for the audit. */
    private Account reunite(Account second, Claims claims, String subject) {
        var first = staffWithPassword(claims).filter(Account::isEnabled).orElse(null);
        if (first == null) {
            return second;
        }
        second.rename(Namesakes.secondName(second.name(), first));
        if (!claims.emailVerified()) {
            return second;
        }
        second.federate(null);
        second.enable(false);
        holders.audit(SINGLE_SIGN_ON, second, "audit.disabled");
        // A subject belongs to one account at a time.
        accounts.flush();
        return federate(first, subject);
    }

    private Optional<Account> staffWithPassword(Claims claims) {
        return accounts.findByEmail(Holders.login(claims.email()))
                .filter(known -> known.isStaff() && !known.isFederated());
    }

    private Account federate(Account account, String subject) {
        account.federate(subject);
        links.revoke(account.id());
        holders.tell(account, "federated");
        return account;
    }
}
