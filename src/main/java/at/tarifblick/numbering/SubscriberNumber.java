package at.tarifblick.numbering;

import at.tarifblick.cause.BadValue;
import java.util.Optional;

/** A subscriber's own Austrian number, as the digits of its international form: 43 and the rest. */
public record SubscriberNumber(long digits) implements Comparable<SubscriberNumber> {
    private static final int SHORTEST = 7;
    private static final int LONGEST = 14;

    /** Takes any usual spelling. Throws an {@link IllegalArgumentException} that names the cause. */
    public static SubscriberNumber parse(String typed) {
        // As networks write it. Normalising would come to the same, by way of four more strings.
        if (typed.startsWith("+436")
                && typed.length() >= SHORTEST + 2
                && typed.length() <= LONGEST + 2
                && Dialled.isBare(typed)) {
            return new SubscriberNumber(Long.parseLong(typed));
        }
        var national = Dialled.normalise(typed);
        if (!national.startsWith("0") || national.length() < SHORTEST || national.length() > LONGEST) {
            throw new BadValue(typed, "file.not-a-subscriber");
        }
        return new SubscriberNumber(Long.parseLong("43" + national.substring(1)));
    }

    public static Optional<SubscriberNumber> tryParse(String typed) {
        try {
            return Optional.of(parse(typed));
        } catch (IllegalArgumentException noNumber) {
            return Optional.empty();
        }
    }

    /** As people write it at home: {@code 0677 1234567}. */
    public String national() {
        var rest = Long.toString(digits).substring(2);
        return "0" + rest.substring(0, 3) + " " + rest.substring(3);
    }

    @Override
    public int compareTo(SubscriberNumber other) {
        return Long.compare(digits, other.digits);
    }

    @Override
    public String toString() {
        return "+" + digits;
    }
}
