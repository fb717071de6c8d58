package at.tarifblick.records.profile;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.LocalDate;
import java.util.Optional;

/** What the reader of a file may ask of the installation that takes it in. */
public interface Known {
    Known NOTHING = new Known() {};

    default boolean isSubscriber(SubscriberNumber number) {
        return false;
    }

    /** The line that has this IMSI on that day, or had it last. */
    default Optional<SubscriberNumber> withImsi(String imsi, LocalDate day) {
        return Optional.empty();
    }

    /** The id of the one tariff that has this name, or else the text itself. */
    default String tariffNamed(String text) {
        return text;
    }

    default boolean isDiscount(String id) {
        return false;
    }
}
