package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import java.io.Serializable;
import java.security.Principal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a session knows of who it belongs to. */
public final class SignedIn implements Serializable, Principal {
    private final Actor actor;
    private final boolean byCode;
    private volatile long epoch;

    final String id = UUID.randomUUID().toString();
    final Instant began;

    /** When it was last noted among the account's open sessions. */
    volatile @Nullable Instant seen;

    SignedIn(Actor actor, long epoch, Instant began) {
        this(actor, epoch, began, false);
    }

    SignedIn(Actor actor, long epoch, Instant began, boolean byCode) {
        this.byCode = byCode;
        this.began = began;
        this.actor = actor;
        this.epoch = epoch;
    }

    public Actor actor() {
        return actor;
    }

    /** Whether its login was made with a code alone. Such a login sees one line, and ends when that line's SIM is locked. */
    public boolean isByCode() {
        return byCode;
    }

    /** Frameworks may log this, so it is not the login. */
    @Override
    public String getName() {
        return "account-" + actor.accountId();
    }

    long epoch() {
        return epoch;
    }

    /** Lets this one session outlive a change of password. */
    void carryOver(long newEpoch) {
        epoch = newEpoch;
    }
}
