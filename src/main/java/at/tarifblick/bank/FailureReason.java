package at.tarifblick.bank;

import at.tarifblick.wording.Phrase;
import java.util.Locale;
import java.util.Set;

/** The bank's code for a failed debit, and what follows from it. The code may be empty. */
record FailureReason(String code) {
    /** No funds; a wrong, closed or blocked account; no mandate; refused; and the code that banks give instead of these. */
    private static final Set<String> DEBTORS = Set.of("AM04", "AC01", "AC04", "AC06", "MD01", "MS02", "MS03");

    /** Another debit would come back too. AG01 is an account that allows no debits, and MD07 a debtor who has died. */
    private static final Set<String> ENDING_THE_MANDATE = Set.of("AC01", "AC04", "AC06", "MD01", "MD07", "AG01");

    private static final Set<String> EXPLAINED =
            Set.of("AM04", "AC01", "AC04", "AC06", "MD01", "MD06", "MS02", "AG01", "SL01");

    /** Only then does the failure cost a fee. Any other goes to staff. */
    boolean isDebtors() {
        return DEBTORS.contains(code);
    }

    boolean endsMandate() {
        return ENDING_THE_MANDATE.contains(code);
    }

    /** The debtor has had their bank block our debits, or set them a limit. */
    boolean pausesMandate() {
        return code.equals("SL01");
    }

    /** The bank has got the same thing twice. It says nothing about the first. */
    boolean isDuplicate() {
        return code.matches("AM05|DU0\\d|DUPL");
    }

    /** For the customer. It is empty for a code that would tell them nothing. */
    Phrase said() {
        return EXPLAINED.contains(code) ? Phrase.of("payments.reason." + code.toLowerCase(Locale.ROOT)) : texts -> "";
    }
}
