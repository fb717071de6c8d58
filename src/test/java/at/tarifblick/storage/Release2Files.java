package at.tarifblick.storage;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;

import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;

/** The bank's files that release 2 took in before {@code releases/2.tar.gz} was written. Every invoice in them is of 20 euros. */
final class Release2Files {
    /** The batch of K932, K935 and K936 as one sum, and the same three debits one by one in a notification. */
    static final String BATCH = Camt.statement(Camt.sum("B", "2026-06-08", Money.of("60"), 3, "F3-20260608"));

    static final String BATCH_IN_DETAIL = Camt.notification(
            Camt.entry("B1", "2026-06-08", debit("20.00", "RE-00000024-F3")),
            Camt.entry("B2", "2026-06-08", debit("20.00", "RE-00000027-F3")),
            Camt.entry("B3", "2026-06-08", debit("20.00", "RE-00000028-F3")));

    /** K932's debit comes back, and is then paid under the same id. Release 2 dropped that payment. */
    static final String RETURNED_AND_PAID = Camt.statement(
            Camt.entry("C1", "2026-06-09", returned("20.00", "RE-00000024-F3", "", "AM04")),
            Camt.entry("C2", "2026-06-10", debit("20.00", "RE-00000024-F3")));

    /** K933 and K934 pay under one reference. Release 2 dropped the second. */
    static final String SHARED_REFERENCE = Camt.statement(
            Camt.entry("D", "2026-06-11", transfer("20.00", "00000025").from("Sample Third")),
            Camt.entry("D", "2026-06-11", transfer("20.00", "00000026").from("Sample Fourth")));

    /** A sum and an amount in francs wait, the interest was set aside, and the rent was skipped. */
    static final String ODD_ENTRIES = Camt.statement(
            Camt.sum("E1", "2026-06-12", Money.of("7"), 2, ""),
            Camt.entry("E2", "2026-06-12", transfer("9.00", "Francs")).replace("EUR", "CHF"),
            Camt.entry("E3", "2026-06-12", transfer("0.12", "Interest")),
            Camt.entry("E4", "2026-06-12", transfer("-900.00", "Rent")));

    private Release2Files() {}
}
