package at.tarifblick.metering;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;

/** What the law lets an itemised statement show. */
final class StatementRules {
    private static final int HIDDEN_DIGITS = 3;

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
        var shown = switch (party.kind()) {
            case PREMIUM, SHORT_CODE, MAILBOX, NONE -> party.number();
            case ORDINARY, EMERGENCY, FREEPHONE, SERVICE, FOREIGN ->
                party.number().substring(0, Math.max(0, party.number().length() - HIDDEN_DIGITS))
                        + "x".repeat(HIDDEN_DIGITS);
        };
        return usage.to(new Destination(party.kind(), shown, party.country()));
    }
}
