package at.tarifblick.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.identity.Account;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.Invitations;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.ImportRun;
import at.tarifblick.intake.Intake;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.storage.Progress;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings the sample data in by the ways that real data takes. A later start adds only the months since. */
final class Samples {
    private static final Actor DEMO = Actor.program("Demo");
    private static final int PAST_MONTHS = 3;

    private final ManualEntries entries;
    private final Dunning dunning;
    private final DirectDebits debits;
    private final PostQueue post;
    private final Intake intake;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Invitations invitations;
    private final Accounts accounts;
    private final BillRuns billRuns;
    private final Invoices invoices;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Packs packs;
    private final Inbox inbox;

    Samples(
            Intake intake,
            Subscriptions subscriptions,
            Months months,
            Invitations invitations,
            Accounts accounts,
            BillRuns billRuns,
            Invoices invoices,
            Customers customers,
            Tariffs tariffs,
            Packs packs,
            DirectDebits debits,
            PostQueue post,
            Dunning dunning,
            ManualEntries entries,
            Inbox inbox) {
        this.inbox = inbox;
        this.entries = entries;
        this.dunning = dunning;
        this.debits = debits;
        this.post = post;
        this.intake = intake;
        this.subscriptions = subscriptions;
        this.months = months;
        this.invitations = invitations;
        this.accounts = accounts;
        this.billRuns = billRuns;
        this.invoices = invoices;
        this.customers = customers;
        this.tariffs = tariffs;
        this.packs = packs;
    }

    void seed(ShiftedClock clock) {
        var running = months.running();
        // A tariff that is younger than the months to be told has no story yet.
        var stories = Stream.of(Story.values())
                .filter(story -> tariffs.catalog()
                        .find(story.tariff(), running.minusMonths(PAST_MONTHS))
                        .isPresent())
                .toList();
        var newcomers = stories.stream()
                .filter(story ->
                        customers.signingInAs(story.number().toString()).isEmpty())
                .toList();
        newcomers.stream()
                .map(story -> story.customer(running))
                .collect(Collectors.groupingBy(CustomerRow::start, TreeMap::new, Collectors.toList()))
                .forEach((start, rows) -> clock.at(
                        BillingTime.startOf(start),
                        () -> take(
                                Delivery.customers("customers.csv"),
                                CustomerFile.ALL_COLUMNS,
                                rows.stream().map(CustomerRow::asRow))));
        clock.at(BillingTime.startOf(running.minusMonths(PAST_MONTHS)), () -> {
            createAccounts(stories);
            newcomers.forEach(this::bookAddOn);
        });
        var now = clock.instant();
        for (int ago = PAST_MONTHS; ago >= 0; ago--) {
            var month = running.minusMonths(ago);
            var missing = stories.stream()
                    .filter(story -> months.status(subscriptions.get(DEMO, story.number()), month)
                                    .sums()
                                    .rated()
                            == 0)
                    .toList();
            if (!missing.isEmpty()) {
                take(
                        Delivery.usage("usage-" + month + ".csv"),
                        UsageFormat.FIELDS,
                        missing.stream()
                                .flatMap(story -> story.records(month, now).stream())
                                .map(UsageRecord::asRow));
            }
            if (ago == 1) {
                // The inbox then begins with the last invoices and the running month's notices.
                inbox.open();
            }
            if (ago > 0) {
                clock.at(BillingTime.endOf(month).plus(Duration.ofHours(53)), () -> {
                    billRuns.run(DEMO, month, new Progress());
                    postLetters();
                });
                collect(clock, month, now);
            }
        }
        debits.draw(DEMO);
    }

    /** What falls due before the inbox opens goes by post. */
    private void postLetters() {
        if (post.count() > 0) {
            post.print(DEMO);
            post.confirmPosted(DEMO, post.printout(DEMO));
        }
    }

    /** Customers pay on the 13th. One has stopped and is reminded, one has yet to pay her last invoice, and one's last is debited. */
    private void collect(ShiftedClock clock, YearMonth month, Instant now) {
        boolean last = month.plusMonths(1).equals(BillingTime.month(now));
        boolean lastButOne = month.plusMonths(2).equals(BillingTime.month(now));
        var unpaid = Stream.of(Story.BETTER_OFF_ELSEWHERE, Story.NEARLY_USED_UP, Story.EARNING_CREDIT)
                .filter(story -> last || (lastButOne && story == Story.BETTER_OFF_ELSEWHERE))
                .map(story -> subscriptions.get(DEMO, story.number()).customerId())
                .toList();
        var payday = BillingTime.endOf(month).plus(Duration.ofDays(12));
        if (payday.isBefore(now)) {
            clock.at(
                    payday,
                    () -> invoices.ofMonth(DEMO, month)
                            .filter(invoice -> invoice.stands() && !unpaid.contains(invoice.customerId()))
                            .forEach(invoice -> entries.markPaid(DEMO, invoice.number())));
        }
        if (lastButOne) {
            clock.at(BillingTime.endOf(month).plus(Duration.ofDays(26)), dunning::chase);
        }
    }

    private void bookAddOn(Story story) {
        story.addOn()
                .ifPresent(id ->
                        PackOffer.all(months.status(subscriptions.get(DEMO, story.number()), months.running())).stream()
                                .filter(offer -> offer.pack().id().equals(id))
                                .forEach(offer -> packs.book(DEMO, offer)));
    }

    private void createAccounts(List<Story> stories) {
        for (var story : stories) {
            long customerId = subscriptions.get(DEMO, story.number()).customerId();
            if (story.hasPassword()
                    && accounts.ofCustomer(DEMO, customerId)
                            .filter(Account::hasPassword)
                            .isEmpty()) {
                accept(invitations.linkForCustomer(DEMO, customerId));
            }
        }
        if (accounts.staff(DEMO).isEmpty()) {
            accept(accounts.addStaff(DEMO, Role.AGENT, "Muster-Hotline", Demo.AGENT));
            accept(accounts.addStaff(DEMO, Role.ADMINISTRATOR, "Muster-Admin", Demo.ADMINISTRATOR));
        }
    }

    private void accept(String link) {
        invitations.setPassword(link.substring(link.lastIndexOf('/') + 1), Demo.PASSWORD, "");
    }

    ImportRun take(Delivery delivery, List<String> columns, Stream<String> rows) {
        var file =
                Stream.concat(Stream.of(String.join(",", columns)), rows).collect(Collectors.joining("\n", "", "\n"));
        return intake.take(DEMO, delivery, new ByteArrayInputStream(file.getBytes(UTF_8)));
    }
}
