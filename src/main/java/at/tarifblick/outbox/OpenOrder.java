package at.tarifblick.outbox;

/**
 * An order that the network has not confirmed.
 *
 * @param topic the restriction that it sets or lifts, such as {@code bar-sim}; empty for a refill
 */
public record OpenOrder(String topic, Stage stage) {
    public enum Stage {
        /** It only says again what the network has confirmed. */
        REPEATED,
        UNDER_WAY,
        /** It waits behind a failure or a pause. */
        DELAYED,
        GIVEN_UP
    }
}
