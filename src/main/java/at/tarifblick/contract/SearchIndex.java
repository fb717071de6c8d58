package at.tarifblick.contract;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Bulk;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/**
 * The terms by which the hotline finds a subscription. They hold only a–z and digits, so that a prefix is a range of
 * the index in any database. The first letter tells words, numbers and reversed numbers apart.
 */
@Repository
class SearchIndex {
    private static final int WIDTH = 100;
    /** Terms are counted no further. Of two prefixes that reach it, the longer is taken for the rarer. */
    private static final int COMMON = 100;

    private static final Map<Integer, String> WITHOUT_BASE_LETTER =
            Map.of((int) 'ß', "ss", (int) 'ı', "i", (int) 'ł', "l", (int) 'ø', "o", (int) 'đ', "d", (int) 'æ', "a");

    record Term(String text, long subscriptionId) {}

    private static final Bulk.Table<Term> TERMS = new Bulk.Table<>(
            "search_term",
            "term, subscription_id",
            (term, row) -> row.text(term.text()).number(term.subscriptionId()));
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SPACES_OR_HYPHENS = Pattern.compile("[\\s-]+");
    private static final Pattern UMLAUT = Pattern.compile("([aou])e+");

    private final JdbcTemplate jdbc;
    private final Bulk bulk;

    SearchIndex(JdbcTemplate jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    void write(Customer customer, long subscriptionId, SubscriberNumber number) {
        jdbc.update("DELETE FROM search_term WHERE subscription_id = ?", subscriptionId);
        add(terms(customer, subscriptionId, number));
    }

    /** For subscriptions that have none yet. */
    void add(List<Term> terms) {
        bulk.insert(TERMS, terms);
    }

    static List<Term> terms(Customer customer, long subscriptionId, SubscriberNumber number) {
        var name = customer.contact().name();
        var words = Stream.of(SPACES.split(name), SPACES_OR_HYPHENS.split(name), new String[] {
                    customer.number(), customer.contact().email()
                })
                .flatMap(Stream::of);
        var digits = number.national().replace(" ", "");
        var terms = Stream.concat(
                words.map(SearchIndex::word).filter(term -> term.length() > 1),
                Stream.of(numberStart(digits), numberEnd(digits)));
        return terms.distinct().map(term -> new Term(term, subscriptionId)).toList();
    }

    /** The subscriptions that have a term starting with each of the prefixes. One may come more than once. */
    List<Long> find(List<String> prefixes, int most) {
        var sql = "SELECT t.subscription_id FROM search_term t WHERE t.term BETWEEN ? AND ?"
                + " AND EXISTS (SELECT 1 FROM search_term o WHERE o.subscription_id = t.subscription_id AND o.term BETWEEN ? AND ?)"
                        .repeat(prefixes.size() - 1)
                + " ORDER BY t.term, t.subscription_id FETCH FIRST " + most + " ROWS ONLY";
        return jdbc.query(
                sql,
                (row, index) -> row.getLong(1),
                rarestFirst(prefixes).stream().flatMap(SearchIndex::bounds).toArray());
    }

    /** The database walks through all terms of the first prefix, so a common surname must not come before a rare first name. */
    private List<String> rarestFirst(List<String> prefixes) {
        if (prefixes.size() == 1) {
            return prefixes;
        }
        var sql = "SELECT subscription_id FROM search_term WHERE term BETWEEN ? AND ? ORDER BY term FETCH FIRST "
                + COMMON + " ROWS ONLY";
        var counts = prefixes.stream()
                .distinct()
                .collect(Collectors.toMap(
                        prefix -> prefix,
                        prefix -> jdbc.queryForList(
                                        sql, Long.class, bounds(prefix).toArray())
                                .size()));
        return prefixes.stream()
                .sorted(Comparator.<String, Integer>comparing(counts::get).thenComparingInt(prefix -> -prefix.length()))
                .toList();
    }

    private static Stream<String> bounds(String prefix) {
        return Stream.of(prefix, prefix + "z".repeat(WIDTH - prefix.length()));
    }

    /** "Müller", "Mueller" and "MULLER" are one word. */
    static String word(String text) {
        var folded = new StringBuilder();
        Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> folded.append(
                        letter < 128
                                ? Character.toString(letter)
                                : WITHOUT_BASE_LETTER.getOrDefault(letter, "q" + Integer.toString(letter, 36))));
        return term('w', UMLAUT.matcher(folded).replaceAll("$1"));
    }

    static String numberStart(String nationalDigits) {
        return term('n', nationalDigits);
    }

    static String numberEnd(String digits) {
        return term('r', new StringBuilder(digits).reverse().toString());
    }

    private static String term(char kind, String content) {
        return kind + content.substring(0, Math.min(content.length(), WIDTH - 1));
    }
}
