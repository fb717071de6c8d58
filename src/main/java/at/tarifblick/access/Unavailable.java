package at.tarifblick.access;

/** What was asked for does not exist, or is not the actor's to see. The two are never told apart. */
public final class Unavailable extends RuntimeException {
    public Unavailable() {
        super("This does not exist, or is not yours to see");
    }
}
