package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one XML file from the bank says. */
sealed interface BankFile {
    /** The three kinds of camt file. One payment can come in each of them. The names are stored. */
    enum Kind {
        /** camt.052, which reports during the day. */
        REPORT,
        /** camt.053. */
        STATEMENT,
        /** camt.054, which often lists the payments of a sum. */
        NOTIFICATION
    }

    /** A file of entries, with the number of those that are not booked yet. */
    record Camt(Kind kind, List<Section> sections, int pending) implements BankFile {
        List<Entry> entries() {
            return sections.stream()
                    .flatMap(section -> section.entries().stream())
                    .toList();
        }
    }

    /** One account's statement, report or notification. Only a statement in euros has balances. */
    record Section(String account, String title, @Nullable Balances balances, List<Entry> entries) {}

    record Balances(Money opening, Money closing, LocalDate closedOn) {}

    /** A line of a statement, and the payments in it where it lists several. */
    record Entry(Booking whole, List<Booking> parts) {}

    /** A pain.002 file. Its rejects of single debits come first. */
    record StatusReport(List<Reject> rejects) implements BankFile {}

    /** The id is the end-to-end id of a debit, or that of a batch or a whole file. The reason is the bank's code, or empty. */
    record Reject(Scope scope, String id, String reason) {
        enum Scope {
            DEBIT,
            BATCH,
            FILE
        }
    }
}
