package at.tarifblick.identity;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;

/** That someone has just given an account's password, or its like. It is no session: it opens only the account's own factors, and for minutes. */
public final class Vouched implements Serializable {
    static final Duration VALIDITY = Duration.ofMinutes(10);

    final long accountId;
    final long epoch;
    final Instant until;

    /** If not, they have yet to show their second factor, and can at most set up their first. */
    final boolean signedIn;

    Vouched(Account account, Instant now, boolean signedIn) {
        accountId = account.id();
        epoch = account.sessionEpoch();
        until = now.plus(VALIDITY);
        this.signedIn = signedIn;
    }
}
