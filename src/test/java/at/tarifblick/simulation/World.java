package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.billing.Invoices;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.ModelBank;
import at.tarifblick.support.Payers;
import at.tarifblick.support.TestPortal;
import at.tarifblick.support.Treasurer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The running portal and all that surrounds it: customers, staff, the network and the bank. */
final class World {
    static final Actor AGENT = new Actor(Role.AGENT, "The agent", 0, 0, "The caller asked");
    static final Actor ADMINISTRATOR = new Actor(Role.ADMINISTRATOR, "The administrator", 0, 0, "It has to be");
    private static final long FIRST_NUMBER = 436_771_000_000L;

    final TestPortal portal = TestPortal.empty(Bank.SETTINGS);
    final ModelNetwork network = new ModelNetwork();
    final ModelBank bank;
    final Treasurer treasurer;
    final Payers payers;
    final Desk desk = new Desk(this);
    final List<Household> households =
            IntStream.range(0, Plan.HOUSEHOLDS).mapToObj(Household::new).toList();
    final List<Line> customers = new ArrayList<>();

    /** For each number that was entered by mistake, the one that the line really has. */
    final Map<SubscriberNumber, SubscriberNumber> trueNumbers = new HashMap<>();

    /** What happens by itself when the next month begins. */
    final List<Runnable> withTheNextMonth = new ArrayList<>();

    final List<String> story = new ArrayList<>();
    private final Map<Integer, Integer> numbersGiven = new HashMap<>();
    private int records;

    World(long seed) {
        portal.clock.set(Plan.FIRST_MONTH.atDay(1) + "T00:00");
        publishTariffs();
        portal.network.answerBy(network::take);
        get(BillingStart.class).set(ADMINISTRATOR, Plan.FIRST_MONTH);
        bank = new ModelBank(
                seed,
                today(),
                invoice -> get(Invoices.class)
                        .get(Actor.SYSTEM, invoice)
                        .document()
                        .customer()
                        .number());
        treasurer = new Treasurer(portal, bank, seed, this::tell);
        payers = new Payers(portal, bank, treasurer, this::tell);
    }

    <T> T get(Class<T> service) {
        return portal.get(service);
    }

    Instant now() {
        return portal.clock.instant();
    }

    LocalDate today() {
        return BillingTime.day(now());
    }

    YearMonth month() {
        return YearMonth.from(today());
    }

    void tell(String sentence) {
        story.add(today() + "  " + sentence);
    }

    /** A household's numbers do not depend on what the others do. */
    SubscriberNumber newNumber(Household household) {
        return new SubscriberNumber(
                FIRST_NUMBER + 1000L * household.index + numbersGiven.merge(household.index, 1, Integer::sum));
    }

    /** How all of a household's numbers begin. */
    static String numbersOf(int household) {
        var first = new SubscriberNumber(FIRST_NUMBER + 1000L * household).national();
        return first.substring(0, first.length() - 3);
    }

    String newRecordId() {
        return "r" + ++records;
    }

    List<Subscription> subscriptionsOf(Line customer) {
        return get(Subscriptions.class).ofCustomer(Actor.SYSTEM, customer.customerId());
    }

    /** The bills of all the customer's numbers, from the year's first month to this one. */
    Stream<MonthStatus> monthsOf(Line customer) {
        return subscriptionsOf(customer).stream()
                .flatMap(subscription -> get(Months.class).between(subscription, Plan.FIRST_MONTH, month()).stream());
    }

    Money billsOf(Line customer) {
        return monthsOf(customer).map(status -> status.balance().bill().total()).reduce(Money.ZERO, Money::plus);
    }

    /** The network is given time to take its orders. */
    void deliverOrders() {
        get(Dispatcher.class).deliverWebhooks();
    }

    private void publishTariffs() {
        try {
            FileSystemUtils.copyRecursively(Path.of(Sheets.SAMPLES_FOLDER), portal.tariffsFolder());
            FileSystemUtils.copyRecursively(Path.of("src/test/resources/simulation"), portal.tariffsFolder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        get(Tariffs.class).reload();
        assertThat(get(Tariffs.class).problems())
                .as("the faults of the tariff files")
                .isEmpty();
    }
}
