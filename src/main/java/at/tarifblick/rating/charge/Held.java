package at.tarifblick.rating.charge;

/** Why a record cannot be rated yet. It is kept, and costs nothing until the cause is mended. */
public enum Held implements Outcome {
    UNKNOWN_SUBSCRIBER("no subscription has this number"),
    IN_THE_FUTURE("it starts in the future"),
    OUTSIDE_CONTRACT("it lies outside the contract"),
    OUTSIDE_TARIFF("no version of the tariff is valid on that day"),
    SERVICE_NOT_OFFERED("the tariff does not have this service"),
    NO_PRICE("the tariff has no price for this service to this number"),
    DISCARDED("an administrator discarded it"),
    LIKELY_REPEAT("an earlier file had the same use with another quantity");

    private final String reason;

    Held(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
