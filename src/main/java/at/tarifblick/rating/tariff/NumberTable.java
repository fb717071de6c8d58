package at.tarifblick.rating.tariff;

import static java.util.Objects.requireNonNullElseGet;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tariff's number rows, indexed for finding the longest match. */
public final class NumberTable {
    private final List<NumberRow> rows;
    private final Map<String, Country> placedPrefixes;
    private final Node root = new Node();
    private @Nullable NumberRow mailboxRow;

    private static final class Node {
        /** By the sign that follows, from + to 9. */
        final @Nullable Node[] next = new Node['9' - '+' + 1];

        @Nullable
        NumberRow prefixRow;

        @Nullable
        NumberRow wholeRow;
    }

    public NumberTable(List<NumberRow> rows) {
        this(rows, Map.of());
    }

    /** Of two rows for one number, the later wins. The prefixes are foreign ones that count as another country than their own. */
    public NumberTable(List<NumberRow> rows, Map<String, Country> placedPrefixes) {
        this.rows = List.copyOf(rows);
        this.placedPrefixes = Map.copyOf(placedPrefixes);
        rows.forEach(row -> row.numbers().forEach(range -> index(range, row)));
    }

    private void index(NumberRange range, NumberRow row) {
        if (range.digits().equals(Destination.MAILBOX.number())) {
            mailboxRow = row;
            return;
        }
        var node = root;
        for (int i = 0; i < range.digits().length(); i++) {
            int slot = range.digits().charAt(i) - '+';
            var next = requireNonNullElseGet(node.next[slot], Node::new);
            node.next[slot] = next;
            node = next;
        }
        if (range.whole()) {
            node.wholeRow = row;
        } else {
            node.prefixRow = row;
        }
    }

    public List<NumberRow> rows() {
        return rows;
    }

    /** A foreign number in the country as which this tariff prices it. */
    public Destination placed(Destination to) {
        if (placedPrefixes.isEmpty() || !to.isForeign()) {
            return to;
        }
        return placedPrefixes.keySet().stream()
                .filter(to.reached()::startsWith)
                .max(Comparator.comparingInt(String::length))
                .map(prefix -> new Destination(to.kind(), to.number(), placedPrefixes.get(prefix), to.standsFor()))
                .orElse(to);
    }

    /** A row for the number as it was dialled wins over one for what it stands for, unless it only has an exit code in front. */
    public @Nullable NumberRow rowFor(Destination to, Item item) {
        if (to.kind() == Destination.Kind.MAILBOX) {
            return prices(mailboxRow, item) ? mailboxRow : null;
        }
        boolean behindExitCode = to.number().length() > to.reached().length()
                && to.number().endsWith(to.reached().substring(1));
        var row = behindExitCode ? null : find(to.number(), item);
        for (int i = 0; row == null && i < to.standsFor().size(); i++) {
            row = find(to.standsFor().get(i), item);
        }
        return row;
    }

    /** The longest match among the rows that list the item: a hotline's row for calls leaves SMS to a wider row. */
    public @Nullable NumberRow find(String number, Item item) {
        NumberRow found = null;
        var node = root;
        for (int i = 0; i < number.length(); i++) {
            int slot = number.charAt(i) - '+';
            node = slot >= 0 && slot < node.next.length ? node.next[slot] : null;
            if (node == null) {
                return found;
            }
            found = prices(node.prefixRow, item) ? node.prefixRow : found;
        }
        return prices(node.wholeRow, item) ? node.wholeRow : found;
    }

    private static boolean prices(@Nullable NumberRow row, Item item) {
        return row != null && row.prices().lists(item);
    }
}
