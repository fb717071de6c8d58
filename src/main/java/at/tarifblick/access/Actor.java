package at.tarifblick.access;

import java.io.Serializable;

/**
 * Who asks a service for something. Every service that shows or changes a customer's data takes one, and checks it.
 *
 * @param customerId of a subscriber; otherwise 0
 * @param reason why staff act for a customer
 * @param lineId of a line's own user, who is a subscriber without a customer; otherwise 0
 */
public record Actor(Role role, String name, long accountId, long customerId, String reason, long lineId)
        implements Serializable {
    public static final Actor SYSTEM = program("System");

    public Actor(Role role, String name, long accountId, long customerId, String reason) {
        this(role, name, accountId, customerId, reason, 0);
    }

    public static Actor program(String name) {
        return new Actor(Role.SYSTEM, name, 0, 0, "");
    }

    public Actor because(String why) {
        return new Actor(role, name, accountId, customerId, why.strip(), lineId);
    }

    public boolean isStaff() {
        return role == Role.AGENT || role == Role.ADMINISTRATOR;
    }

    public void requireAccessTo(long customer) {
        require(role != Role.SUBSCRIBER || customer == customerId);
    }

    public boolean isLineUser() {
        return lineId != 0;
    }

    public void requireAccessToLine(long customer, long line) {
        if (lineId != line) {
            requireAccessTo(customer);
        }
    }

    /** For what only the customer can declare. */
    public void requireToBe(long customer) {
        require(role == Role.SUBSCRIBER && customer == customerId);
    }

    public void requireStaff() {
        require(role != Role.SUBSCRIBER);
    }

    public void requireAdministrator() {
        require(role == Role.ADMINISTRATOR || role == Role.SYSTEM);
    }

    private static void require(boolean allowed) {
        if (!allowed) {
            throw new Unavailable();
        }
    }
}
