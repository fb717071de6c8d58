package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.keyword.Keywords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What staff see of others' accounts, and do to them. */
@Service
@Transactional
public class Accounts {
    private final FactorRule factors;
    private final AccountRows rows;
    private final Holders holders;
    private final Invitations invitations;
    private final Links links;

    Accounts(AccountRows rows, Holders holders, Invitations invitations, Links links, FactorRule factors) {
        this.factors = factors;
        this.rows = rows;
        this.holders = holders;
        this.invitations = invitations;
        this.links = links;
    }

    public Optional<Account> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return rows.findByCustomerId(customerId);
    }

    public List<Account> staff(Actor actor) {
        actor.requireAdministrator();
        return rows.findByRoleNameNotOrderByName(Role.SUBSCRIBER);
    }

    /** Returns the invitation's link, which is also mailed where a mail server is set up. */
    public String addStaff(Actor actor, Role role, String name, String email) {
        actor.requireAdministrator();
        return invitations.send(actor, invitations.newAccount(staffRole(role), name, email));
    }

    public String newLinkForStaff(Actor actor, long id) {
        return invitations.send(actor, otherStaff(actor, id));
    }

    public void assign(Actor actor, long id, Role role) {
        var account = otherStaff(actor, id);
        account.assign(staffRole(role));
        holders.audit(actor, account, "audit.role." + Keywords.of(role));
    }

    /** Agents may do this to subscribers, and administrators to anyone but themselves. Either way, sessions end. */
    public void enable(Actor actor, long id, boolean enabled) {
        actor.requireStaff();
        var account = get(id).role() == Role.SUBSCRIBER ? get(id) : otherStaff(actor, id);
        account.enable(enabled);
        holders.usersOf(account).forEach(Account::endSessions);
        links.revoke(id);
        holders.audit(actor, account, enabled ? "audit.enabled" : "audit.disabled");
    }

    /** For a colleague who has lost theirs. */
    public void resetFactors(Actor actor, long id) {
        var account = otherStaff(actor, id);
        factors.removeAll(account);
        account.endSessions();
        holders.tell(actor, account, "factors-reset");
    }

    /** For whoever has the server: makes a member of staff an administrator without password or second factor, and returns their link. */
    public String recover(String email) {
        var actor = Actor.program("Command line");
        var account = rows.findByEmail(Holders.login(email))
                .filter(Account::isStaff)
                .orElseThrow(() -> new Refused(
                        "no-such-staff",
                        email,
                        staff(actor).stream()
                                .map(Account::email)
                                .filter(known -> !known.isEmpty())
                                .collect(Collectors.joining(", "))));
        account.federate(null);
        account.enable(true);
        account.assign(Role.ADMINISTRATOR);
        factors.removeAll(account);
        holders.tell(actor, account, "recovered");
        return invitations.send(actor, account);
    }

    /** Since nobody changes their own standing, one administrator always remains. */
    private Account otherStaff(Actor actor, long id) {
        actor.requireAdministrator();
        rows.holdAdministrators();
        if (actor.accountId() == id
                || (actor.isStaff()
                        && !(get(actor.accountId()).isEnabled()
                                && get(actor.accountId()).role() == Role.ADMINISTRATOR))) {
            throw new Refused("own-account");
        }
        var account = get(id);
        staffRole(account.role());
        return account;
    }

    private static Role staffRole(Role role) {
        if (role != Role.AGENT && role != Role.ADMINISTRATOR) {
            throw new Unavailable();
        }
        return role;
    }

    private Account get(long id) {
        return rows.findById(id).orElseThrow(Unavailable::new);
    }
}
