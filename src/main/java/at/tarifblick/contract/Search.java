package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The hotline's one search field: phone number or its last digits, customer or invoice number, name or e-mail. */
@Service
@Transactional
public class Search {
    public static final int PAGE = 20;
    private static final int MOST_WORDS = 5;
    private static final Pattern INVOICE = Pattern.compile(
            "(?i)(?:(?=\\d{8})|(?<note>G)(?=\\d{7})|(?:re|rechnung|invoice)\\W*(?:n[ro]\\W*)?)(?<digits>\\d{1,8})");

    /** How many terms of one subscription may share a prefix without shortening a page. */
    private static final int TERMS_PER_HIT = 4;

    public record Hit(Customer customer, Subscription subscription) {}

    private final JdbcClient jdbc;
    private final SearchIndex index;
    private final SubscriptionRows rows;
    private final CustomerRows customers;
    private final Subscriptions subscriptions;

    Search(
            SearchIndex index,
            SubscriptionRows rows,
            CustomerRows customers,
            Subscriptions subscriptions,
            JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.index = index;
        this.rows = rows;
        this.customers = customers;
        this.subscriptions = subscriptions;
    }

    public Slice<Hit> find(Actor actor, String query, int page) {
        actor.requireStaff();
        int needed = (page + 1) * PAGE + 1;
        var ids = Stream.concat(
                        billedBy(query.strip()).stream(),
                        readings(query.strip()).stream()
                                .flatMap(prefixes -> index.find(prefixes, needed * TERMS_PER_HIT).stream()))
                .distinct()
                .limit(needed)
                .skip((long) page * PAGE)
                .toList();
        if (ids.isEmpty()) {
            return new Slice<>(List.of(), false);
        }
        var found = subscriptions.withEvents(rows.withIds(ids));
        var owners = customers
                .findAllById(found.stream().map(Subscription::customerId).toList())
                .stream()
                .map(CustomerEntity::snapshot)
                .collect(Collectors.toMap(Customer::id, customer -> customer));
        var hits = found.stream().sorted(Comparator.comparingInt(subscription -> ids.indexOf(subscription.id())));
        return Slice.of(
                hits.map(subscription -> new Hit(requireNonNull(owners.get(subscription.customerId())), subscription))
                        .toList(),
                PAGE);
    }

    /** The lines of the customer who has an invoice or credit note with this number, as it is printed or after a word for it. */
    private List<Long> billedBy(String query) {
        var number = INVOICE.matcher(query);
        if (!number.matches()) {
            return List.of();
        }
        var invoice = number.group("note") == null
                ? "?"
                : "(SELECT n.invoice_number FROM credit_note n WHERE n.note_number = ?)";
        return jdbc.sql(
                        "SELECT s.id FROM invoice i JOIN subscription s ON s.customer_id = i.customer_id WHERE i.invoice_number = "
                                + invoice + " ORDER BY s.id")
                .param(Long.parseLong(number.group("digits")))
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** What the query could mean, likeliest first; each reading is a list of prefixes that must all match. */
    private static List<List<String>> readings(String query) {
        var readings = new ArrayList<List<String>>();
        var digits = query.replaceAll("\\D", "");
        if (!digits.isEmpty() && query.matches("[\\d\\s+/().-]+")) {
            var national = SubscriberNumber.tryParse(query)
                    .map(number -> number.national().replace(" ", ""))
                    .orElse(digits);
            readings.add(List.of(SearchIndex.numberStart(national)));
            readings.add(List.of(SearchIndex.numberEnd(digits)));
            readings.add(List.of(SearchIndex.word(digits)));
        } else {
            readings.add(Stream.of(query.split("[\\s,]+"))
                    .map(SearchIndex::word)
                    .filter(word -> word.length() > 1)
                    .limit(MOST_WORDS)
                    .toList());
            readings.add(Stream.of(SearchIndex.word(query))
                    .filter(word -> word.length() > 1)
                    .toList());
        }
        return readings.stream()
                .filter(prefixes -> !prefixes.isEmpty())
                .distinct()
                .toList();
    }
}
