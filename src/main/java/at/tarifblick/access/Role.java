package at.tarifblick.access;

public enum Role {
    SUBSCRIBER,
    AGENT,
    /** May do all that an agent may. */
    ADMINISTRATOR,
    /** The portal's own jobs, and programs whose token has the scope for the route. */
    SYSTEM
}
