package at.tarifblick.metering;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.util.regex.Pattern;

/** What the law lets an itemised statement show. */
final class StatementRules {
    /** Of each run of digits, as a star code may go on after the number in it. */
    private static final Pattern LAST_DIGITS = Pattern.compile("\\d{3}(?!\\d)");

    private StatementRules() {}

    /** Calls to emergency and free numbers must not appear. We also leave out what came in and cost nothing. */
    static boolean lists(Usage usage, Charge charge) {
        boolean unlisted = charge.isToFreeNumber()
                || usage.destination().isFreeByLaw()
                || usage.service() == Service.REPORT
                || (usage.isIncoming() && usage.service() != Service.DATA);
        return !unlisted || !charge.amount().isZero();
    }

    /** Hides the last digits of the other number. Premium numbers and short codes stay whole. */
    static Usage masked(Usage usage) {
        var party = usage.destination();
        boolean whole = switch (party.kind()) {
            case PREMIUM, MAILBOX, NONE -> true;
            // A star code that is not understood may have anybody's number in it.
            case SHORT_CODE -> Character.isDigit(party.reached().charAt(0));
            case ORDINARY, EMERGENCY, FREEPHONE, SERVICE, FOREIGN -> false;
        };
        var shown = whole ? party.number() : LAST_DIGITS.matcher(party.number()).replaceAll("xxx");
        return usage.to(new Destination(party.kind(), shown, party.country()));
    }
}
