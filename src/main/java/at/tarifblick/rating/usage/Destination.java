package at.tarifblick.rating.usage;

import org.jspecify.annotations.Nullable;

/**
 * The other party of a call or message.
 *
 * @param number in one spelling: {@code 0664…} in Austria, {@code +49…} elsewhere, and short codes as dialled
 * @param country absent for codes without one, such as satellite networks
 */
public record Destination(
        Kind kind, String number, @Nullable Country country) {
    public static final Destination NONE = new Destination(Kind.NONE, "", null);
    public static final Destination MAILBOX = new Destination(Kind.MAILBOX, "mailbox", Country.HOME);

    /** The ranges of the numbering plan that prices, bars and statements tell apart. */
    public enum Kind {
        /** Mobile and fixed lines, private networks and the 07 ranges. */
        ORDINARY,
        MAILBOX,
        EMERGENCY,
        /** 0800, 0804, 116 and star codes. */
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

    public boolean isFreeByLaw() {
        return kind == Kind.EMERGENCY || kind == Kind.FREEPHONE;
    }

    public boolean isFreeEverywhere() {
        return kind == Kind.EMERGENCY && number.equals("112");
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
