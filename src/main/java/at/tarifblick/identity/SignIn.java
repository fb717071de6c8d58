package at.tarifblick.identity;

import at.tarifblick.storage.Transactions;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Service;

/** Checks a login and its password. No result tells whether the account exists. */
@Service
public class SignIn {
    public sealed interface Result {
        record Granted(SignedIn session) implements Result {}

        enum Declined implements Result {
            WRONG,
            MUST_WAIT
        }
    }

    private final AccountRows accounts;
    private final Holders holders;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Transactions transactions;

    SignIn(AccountRows accounts, Holders holders, Passwords passwords, Attempts attempts, Transactions transactions) {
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
        return new Result.Granted(new SignedIn(holders.actor(account), account.sessionEpoch()));
    }

    /** False once the account is disabled, or its password or role has changed elsewhere. */
    public boolean isStillValid(SignedIn session) {
        return accounts.isInEpoch(session.actor().accountId(), session.epoch());
    }
}
