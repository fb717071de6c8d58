package at.tarifblick.identity;

import at.tarifblick.storage.Columns;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds members of staff who have a second account by single sign-on, while their first still opens with its password. */
public final class Namesakes {
    /** Both are enabled. */
    public record Pair(Account withPassword, Account bySingleSignOn) {}

    private static final int LONGEST_NAME = 200;

    private Namesakes() {}

    public static List<Pair> among(List<Account> staff) {
        var enabled = staff.stream().filter(Account::isEnabled).toList();
        return enabled.stream()
                .filter(Account::isFederated)
                .flatMap(second -> enabled.stream()
                        .filter(first -> !first.isFederated() && areOnePerson(first, second))
                        .map(first -> new Pair(first, second)))
                .toList();
    }

    /** An address belongs to one account, so the second one has it in its name: Anna Huber (anna@example.org). */
    static String secondName(String name, Account first) {
        var suffix = suffix(first);
        return name.endsWith(suffix) ? name : Columns.fitted(name, LONGEST_NAME - suffix.length()) + suffix;
    }

    private static String suffix(Account first) {
        return " (" + Columns.fitted(first.email(), LONGEST_NAME / 2) + ")";
    }

    /** With an address of its own, the second account is taken for someone else of that name. */
    private static boolean areOnePerson(Account first, Account second) {
        return second.email().isEmpty()
                && (second.name().endsWith(suffix(first))
                        || second.name().equalsIgnoreCase(first.email())
                        || words(second.name()).equals(words(first.name())));
    }

    /** A directory may write "Huber, Anna". */
    private static Set<String> words(String name) {
        return Set.copyOf(List.of(name.toLowerCase(Locale.ROOT).split("[\\s,]+", -1)));
    }
}
