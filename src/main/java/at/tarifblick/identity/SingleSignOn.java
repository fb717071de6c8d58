package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.storage.Columns;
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
        var account = accounts.findBySsoSubject(subject).orElseGet(() -> join(claims, subject));
        if (!account.isEnabled()) {
            return SignIn.Result.Declined.WRONG;
        }
        if (account.role() != claims.role()) {
            account.assign(claims.role());
            holders.audit(Actor.program("Single sign-on"), account, "audit.role." + Keywords.of(claims.role()));
        }
        return claims.strong() ? new SignIn.Result.Granted(holders.session(account)) : signIn.afterFirstFactor(account);
    }

    /** Only a verified address leads to a member of staff's existing account. Its password then ends, so that the provider alone decides. */
    private Account join(Claims claims, String subject) {
        var email = Holders.login(claims.email());
        var namesake = accounts.findByEmail(email);
        var account = namesake.filter(known -> claims.emailVerified() && known.isStaff() && !known.isFederated())
                .orElseGet(() -> accounts.save(new Account(
                        claims.role(),
                        Columns.fitted(claims.name(), 200),
                        namesake.isEmpty() && email.contains("@") ? email : null)));
        account.federate(subject);
        links.revoke(account.id());
        holders.tell(account, "federated");
        return account;
    }
}
