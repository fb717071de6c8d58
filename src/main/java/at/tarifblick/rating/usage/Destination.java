package at.tarifblick.rating.usage;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The other party of a call or message.
 *
 * @param number in one spelling: {@code 0664…} in Austria, {@code +49…} elsewhere, and short codes and prefixes
 *     as dialled. It is part of the record's content; all else here is our own finding
 * @param country absent for codes without one, such as satellite networks
 * @param standsFor the numbers that it comes to, step by step, as {@code *31#14844} does to {@code 14844} and
 *     {@code 1484}. Mostly there are none
 */
public record Destination(
        Kind kind, String number, @Nullable Country country, List<String> standsFor) {
    /** Every mobile phone treats them so, in any network. */
    public static final Set<String> EMERGENCY_EVERYWHERE = Set.of("112", "911");

    public static final Destination NONE = new Destination(Kind.NONE, "", null);
    public static final Destination MAILBOX = new Destination(Kind.MAILBOX, "mailbox", Country.HOME);

    /** The ranges of the numbering plan that prices, bars and statements tell apart. */
    public enum Kind {
        /** Mobile and fixed lines, private networks and the 07 ranges. */
        ORDINARY,
        MAILBOX,
        EMERGENCY,
        /** 0800, 0804, +800, 116 and plain star codes. */
        FREEPHONE,
        /** The rest of 08: services with a regulated ceiling. */
        SERVICE,
        /** 09 and 118. */
        PREMIUM,
        SHORT_CODE,
        FOREIGN,
        /** A data session has no other party, and a caller may withhold the number. */
        NONE
    }

    public Destination {
        standsFor = List.copyOf(standsFor);
    }

    public Destination(Kind kind, String number, @Nullable Country country) {
        this(kind, number, country, List.of());
    }

    /** Stands for any ordinary number of a country, where only its price is asked for. */
    public static Destination anyIn(Country country) {
        return country.isHome()
                ? new Destination(Kind.ORDINARY, "06", country)
                : new Destination(Kind.FOREIGN, "+", country);
    }

    /** The same party, reached by dialling something else. */
    public Destination dialledAs(String dialled) {
        return dialled.equals(number)
                ? this
                : new Destination(
                        kind,
                        dialled,
                        country,
                        Stream.concat(Stream.of(number), standsFor.stream()).toList());
    }

    /** The number that it comes to in the end. */
    public String reached() {
        return standsFor.isEmpty() ? number : standsFor.getLast();
    }

    /** Whether it reaches that country's own emergency services. */
    public boolean isEmergencyIn(Country visited) {
        return isFreeEverywhere() || (kind == Kind.EMERGENCY && visited.equals(country));
    }

    public boolean isFreeByLaw() {
        return kind == Kind.EMERGENCY || kind == Kind.FREEPHONE;
    }

    public boolean isFreeEverywhere() {
        return kind == Kind.EMERGENCY && EMERGENCY_EVERYWHERE.contains(reached());
    }

    /** Whether a service provider has a price of its own behind this number. */
    public boolean isService() {
        return kind == Kind.SERVICE || kind == Kind.PREMIUM;
    }

    public boolean isOrdinary() {
        return kind == Kind.ORDINARY || kind == Kind.MAILBOX;
    }

    public boolean isForeign() {
        return kind == Kind.FOREIGN;
    }
}
