package at.tarifblick.identity;

import at.tarifblick.access.Refused;
import at.tarifblick.identity.factors.Authenticators;
import at.tarifblick.identity.factors.Passkeys;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Lets people in by password, passkey or second factor. No result tells whether the account exists. */
@Service
public class SignIn {
    public sealed interface Result {
        record Granted(SignedIn session) implements Result {}

        /** Until the second factor is shown, they are no one. */
        record Halfway(Vouched vouched) implements Result {}

        enum Declined implements Result {
            WRONG,
            MUST_WAIT
        }
    }

    private final Clock clock;
    private final Invitations invitations;
    private final Authenticators authenticators;
    private final Passkeys passkeys;
    private final FactorRule rule;
    private final AccountRows accounts;
    private final Holders holders;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Transactions transactions;

    SignIn(
            AccountRows accounts,
            Holders holders,
            Passwords passwords,
            Attempts attempts,
            Transactions transactions,
            FactorRule rule,
            Passkeys passkeys,
            Authenticators authenticators,
            Clock clock,
            Invitations invitations) {
        this.invitations = invitations;
        this.clock = clock;
        this.authenticators = authenticators;
        this.passkeys = passkeys;
        this.rule = rule;
        this.accounts = accounts;
        this.holders = holders;
        this.passwords = passwords;
        this.attempts = attempts;
        this.transactions = transactions;
    }

    /**
     * Failures slow this login from this address, this address for any login, and this login from anywhere. The last
     * spares the address of the owner's latest sign-in or password reset, so strangers cannot keep the owner out.
     */
    public Result attempt(String typedLogin, String password, String address) {
        var login = Holders.login(typedLogin);
        var candidates = holders.signingInAs(login);
        var fromAddress = new Attempts.Counter("address " + address, 30, Duration.ofMinutes(1));
        var here = new Attempts.Counter("login " + login + " at " + address, 5, Duration.ofMinutes(15));
        var anywhere = new Attempts.Counter("login " + login, 15, Duration.ofMinutes(5));
        boolean trusted = candidates.stream().anyMatch(account -> account.trusts(address));
        if (!attempts.begin(trusted ? List.of(fromAddress, here) : List.of(fromAddress, here, anywhere))) {
            return Result.Declined.MUST_WAIT;
        }
        if (candidates.isEmpty()) {
            passwords.matches(password, null);
        }
        var account = candidates.stream()
                .filter(candidate -> passwords.matches(password, candidate.passwordHash()))
                .findFirst()
                .orElse(null);
        if (account == null) {
            return Result.Declined.WRONG;
        }
        transactions.run(() -> {
            attempts.forgiveOne(fromAddress);
            attempts.forget(here);
            attempts.forgiveOne(anywhere);
            accounts.findById(account.id()).ifPresent(stored -> stored.trust(address));
        });
        return afterFirstFactor(account);
    }

    /** Sets the password by a link, which then counts as that password would: a second factor is still asked for. */
    public Result withNewPassword(String token, String password, String address) {
        var account = transactions.get(() -> invitations.redeem(token, password, address));
        return holders.maySignIn(account) ? afterFirstFactor(account) : Result.Declined.WRONG;
    }

    /** As {@link #withNewPassword}, for the link that sets up the first administrator. */
    public Result asFirstAdministrator(String token, String name, String email, String password) {
        return afterFirstFactor(
                transactions.get(() -> invitations.redeemAsAdministrator(token, name, email, password)));
    }

    Result afterFirstFactor(Account account) {
        return rule.asksForFactor(account)
                ? new Result.Halfway(new Vouched(account, clock.instant(), false))
                : new Result.Granted(holders.session(account));
    }

    public Passkeys.Challenge passkeyChallenge() {
        return passkeys.toSignIn();
    }

    /** Staff who come by single sign-on use a passkey only after it, so that its provider can still shut them out. */
    public SignedIn withPasskey(Passkeys.Challenge challenge, String answer, Optional<Vouched> halfway) {
        return accounts.findById(passkeys.ownerOf(challenge, answer))
                .filter(account -> holders.maySignIn(account)
                        && (!account.isFederated()
                                || halfway.flatMap(holders::accountOf)
                                        .filter(first -> first.id() == account.id())
                                        .isPresent()))
                .map(holders::session)
                .orElseThrow(() -> new Refused("passkey"));
    }

    /** What someone between the two factors can show. Absent once they must begin again. */
    public Optional<OwnFactors.Factors> factorsOf(Vouched halfway) {
        return holders.accountOf(halfway)
                .map(account -> new OwnFactors.Factors(
                        passkeys.of(account.id()),
                        authenticators.has(account.id()),
                        authenticators.recoveryCodesLeft(account.id())));
    }

    /** The authenticator app's code, or a recovery code. */
    public SignedIn withCode(Vouched halfway, String code) {
        var account = holders.accountOf(halfway).orElseThrow(() -> new Refused("too-slow"));
        var guesses = new Attempts.Counter("second factor of " + account.id(), 5, Duration.ofHours(1));
        if (!attempts.begin(List.of(guesses))) {
            throw new Refused("must-wait");
        }
        return transactions.get(() -> {
            if (authenticators.useRecoveryCode(account.id(), code)) {
                holders.tell(account, "recovery-code-used");
            } else if (!authenticators.useCode(account.id(), code)) {
                throw new Refused("wrong-code");
            }
            attempts.forget(guesses);
            return holders.session(account);
        });
    }

    /** False once the account is disabled, or its password or role has changed elsewhere. */
    public boolean isStillValid(SignedIn session) {
        return accounts.isInEpoch(session.actor().accountId(), session.epoch());
    }
}
