package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Mandates;
import at.tarifblick.control.Level;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.selfservice.WorseVersions;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What customers are owed: answers, their post, their debits, and three months' notice of a worse tariff. None is mentioned while it is well. */
@Component
class CustomerChecks implements Checks {
    private static final int CUSTOMERS_NAMED = 10;

    private final Enquiries enquiries;
    private final Errands errands;
    private final PostQueue post;
    private final Mandates mandates;
    private final WorseVersions worse;
    private final Census census;

    CustomerChecks(
            Errands errands,
            PostQueue post,
            Mandates mandates,
            WorseVersions worse,
            Census census,
            Enquiries enquiries) {
        this.enquiries = enquiries;
        this.errands = errands;
        this.post = post;
        this.mandates = mandates;
        this.worse = worse;
        this.census = census;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var late = worse.coming().stream()
                .filter(next -> worse.isAnnouncedLate(next)
                        && census.of(YearMonth.from(next.version().from()).minusMonths(1)).stream()
                                .anyMatch(group -> group.tariffId().equals(next.id())))
                .map(next -> Check.of(
                        Check.Topic.ANNOUNCEMENTS,
                        Level.NEAR,
                        Phrase.of("home.worse", next.name(), next.version().from()),
                        List.of(Phrase.of("home.worse-text"))));
        var incomplete = mandates.customersWithIncomplete(administrator);
        var named =
                incomplete.stream().limit(CUSTOMERS_NAMED).map(Customer::number).collect(Collectors.joining(", "));
        return Stream.of(
                        ifAny(Check.Topic.ENQUIRIES, enquiries.countOpen(administrator), "desk.enquiries.waiting"),
                        ifAny(Check.Topic.POST, errands.count(), "home.post"),
                        ifAny(
                                Check.Topic.POST,
                                post.unreachableCustomers(),
                                "post.unreachable",
                                Phrase.of("post.unreachable-text")),
                        ifAny(
                                Check.Topic.DEBITS,
                                incomplete.size(),
                                "mandate.incomplete-ones",
                                Phrase.of("mandate.incomplete-text", named)),
                        late)
                .flatMap(checks -> checks);
    }

    private static Stream<Check> ifAny(Check.Topic topic, long count, String key, Phrase... details) {
        return count == 0 ? Stream.of() : Stream.of(Check.counting(topic, count, key, details));
    }
}
