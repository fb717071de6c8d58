package at.tarifblick.corrections;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Erasure;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each customer has a twin with the same true history, to whom random mistakes happen and are corrected up to two months
 * later. The property {@code mistakes.seed} chooses other runs.
 */
@Tag("database")
class MistakesModelTest {
    private static final int TWINS = 12;
    private static final int MONTHS = 9;
    private static final YearMonth FIRST = YearMonth.of(2025, 3);
    private static final LocalDate START = FIRST.atDay(5);
    private static final List<String> TARIFFS = List.of(Sheets.LIWEST, Sheets.TELERING, Sheets.UPC_20);
    private static final Actor BOSS = new Actor(Role.ADMINISTRATOR, "Sample administrator", 0, 0, "Our mistake");

    private enum Mistake {
        FILE,
        QUANTITY,
        EXTRA_RECORD,
        TARIFF,
        END,
        CREDIT,
        FEE_CHANGE,
        INVOICE,
        START,
        NUMBER
    }

    private record Made(Mistake kind, YearMonth month, Runnable correction) {}

    private final TestPortal portal = TestPortal.empty();
    private final Corrections corrections = portal.get(Corrections.class);
    private final Invoices invoices = portal.get(Invoices.class);
    private final Set<Mistake> seen = EnumSet.noneOf(Mistake.class);

    @Test
    void mistakesAndTheirCorrectionsLeaveEachCustomerInvoicedAsWithoutThem() {
        long seed = Long.getLong("mistakes.seed", 1);
        var all = LongStream.range(0, TWINS)
                .mapToObj(index -> new Twins(new Random(seed * 1000 + index)))
                .toList();

        for (int index = 0; index < MONTHS; index++) {
            var month = FIRST.plusMonths(index);
            boolean last = index == MONTHS - 1;
            portal.clock.set(month.atDay(25) + "T10:00");
            all.forEach(twins -> twins.live(month, last));
            portal.clock.set(month.plusMonths(1).atDay(3) + "T05:00");
            var runs = portal.get(BillRuns.class);
            // As an operator would, who is told of each month that lacks an invoice.
            Stream.concat(runs.unbilledMonths(BOSS).stream(), Stream.of(month)).forEach(open -> {
                assertThat(runs.run(BOSS, open, new Progress()).failures()).isEmpty();
                invoices.ofMonth(BOSS, open)
                        .filter(Invoice::stands)
                        .forEach(invoice -> portal.get(ManualEntries.class).markPaid(BOSS, invoice.number()));
            });
            portal.get(Erasure.class).eraseWhatIsDue();
        }

        assertThat(all)
                .allSatisfy(twins -> assertThat(invoiced(twins.unlucky))
                        .as("seed %s, after %s", seed, twins.story)
                        .isEqualTo(invoiced(twins.lucky)));
        assertThat(seen).containsExactly(Mistake.values());
        assertThat(all)
                .anyMatch(twins -> twins.unlucky.status(FIRST.toString()).sums().erased());
    }

    /** Invoices and credit notes, as a program reads them. */
    private Money invoiced(Line line) {
        return portal.api()
                .get("customers/" + line.row().customer() + "/invoices")
                .json()
                .valueStream()
                .map(listed -> Money.of(listed.get("total").asString()))
                .reduce(Money::plus)
                .orElseThrow();
    }

    private final class Twins {
        private final Random random;
        private final String tariff;
        private final Line lucky;
        private final Line unlucky;
        private final Deque<Made> open = new ArrayDeque<>();
        private final List<String> story = new ArrayList<>();
        private int records;

        Twins(Random random) {
            this.random = random;
            tariff = TARIFFS.get(random.nextInt(2));
            lucky = portal.line(tariff, "Sample Lucky", START.toString());
            unlucky = portal.line(tariff, "Sample Unlucky", START.toString());
        }

        void live(YearMonth month, boolean last) {
            for (int count = 0; count < 3; count++) {
                // Every third record is a month late.
                var record = record(count == 0 && month.isAfter(FIRST) ? month.minusMonths(1) : month);
                lucky.report(record);
                unlucky.report(record);
            }
            for (int count = random.nextInt(3); count >= 0; count--) {
                var kind = List.of(Mistake.values()).get(random.nextInt(Mistake.values().length));
                if (isPossible(kind, month)) {
                    open.push(new Made(kind, month, make(kind, month)));
                    seen.add(kind);
                    story.add(month + " " + kind);
                }
            }
            while (!open.isEmpty()
                    && (last || open.getLast().month().isBefore(month.minusMonths(1)) || random.nextInt(3) == 0)) {
                story.add(month + " corrects " + open.getFirst().kind());
                open.pop().correction().run();
            }
        }

        /** A start or number is refused once a month of the contract is erased. */
        private boolean isPossible(Mistake kind, YearMonth month) {
            return open.stream().noneMatch(made -> made.kind() == kind || made.kind() == Mistake.NUMBER)
                    && switch (kind) {
                        case START, NUMBER -> month.isBefore(FIRST.plusMonths(2));
                        case INVOICE ->
                            invoices.ofCustomer(BOSS, unlucky.customerId()).stream()
                                    .anyMatch(Invoice::stands);
                        default -> true;
                    };
        }

        /** Returns its correction. */
        private Runnable make(Mistake kind, YearMonth month) {
            return switch (kind) {
                case FILE -> {
                    long id = portal.api()
                            .csv("usage", unlucky.file(record(month), record(month)))
                            .json()
                            .get("import")
                            .asLong();
                    yield () -> corrections.apply(BOSS, new Correction.ReverseImport(id), new Progress());
                }
                case QUANTITY -> {
                    var start = TestClock.at(month.atDay(15) + "T09:00");
                    var right = call("+4930123456", 61).at(start, "r" + records++);
                    lucky.report(right);
                    unlucky.report(call("+4930123456", 61_000).at(start, right.id()));
                    yield random.nextBoolean()
                            ? later(new Correction.ReplaceRecord(right.id(), 61L, null, null))
                            : () -> portal.api().csv("usage?replace=true", unlucky.file(right));
                }
                case EXTRA_RECORD -> {
                    var extra = record(month);
                    unlucky.report(extra);
                    yield later(new Correction.VoidRecord(extra.id()));
                }
                case TARIFF ->
                    undone(
                            new Correction.OtherTariff(TARIFFS.get(random.nextInt(3)), month),
                            new Correction.OtherTariff(tariff, month));
                case END -> undone(new Correction.End(month.atDay(10 + random.nextInt(18))), new Correction.Reopen());
                case START ->
                    undone(new Correction.Start(START.plusDays(random.nextInt(9) - 4)), new Correction.Start(START));
                case NUMBER -> {
                    var strangers = TestPortal.newNumber();
                    portal.api().csv("usage", Line.HEADER + new UsageRecord(strangers, record(month)).asRow() + "\n");
                    yield undone(
                            new Correction.OtherNumber(strangers.toString()),
                            new Correction.OtherNumber(unlucky.number().toString()));
                }
                case CREDIT -> {
                    later(new Correction.Credit(BigDecimal.valueOf(1 + random.nextInt(9000), 2)))
                            .run();
                    yield withdrawalOfTheLast();
                }
                case FEE_CHANGE -> {
                    var subscriptions = portal.get(Subscriptions.class);
                    portal.get(Transactions.class)
                            .run(() -> subscriptions.record(
                                    subscriptions.hold(BOSS, unlucky.id()),
                                    new ContractEvent.MonthlyFeeSet(
                                            BillingTime.startOf(month), tariff, Money.of("1.04"))));
                    yield withdrawalOfTheLast();
                }
                case INVOICE -> {
                    var standing = invoices.ofCustomer(BOSS, unlucky.customerId()).stream()
                            .filter(Invoice::stands)
                            .toList();
                    corrections.apply(
                            BOSS,
                            new Correction.CancelInvoice(standing.get(random.nextInt(standing.size()))
                                    .number()),
                            new Progress());
                    // The next runs bill it again.
                    yield () -> {};
                }
            };
        }

        private Runnable withdrawalOfTheLast() {
            return later(new Correction.WithdrawEvent(portal.get(Subscriptions.class)
                    .history(BOSS, unlucky.id())
                    .getLast()
                    .id()));
        }

        private Runnable undone(Correction.OfLine mistake, Correction.OfLine correction) {
            later(mistake).run();
            return later(correction);
        }

        private Runnable later(Correction.OfLine correction) {
            return () -> corrections.apply(BOSS, unlucky.id(), correction);
        }

        private Usage record(YearMonth month) {
            var use = switch (random.nextInt(4)) {
                case 0 -> call("+4930123456", 1 + random.nextInt(900));
                case 1 -> call(MOBILE, 1 + random.nextInt(50_000));
                case 2 -> megabytes(1 + random.nextInt(3)).in("CH");
                default -> megabytes(1 + random.nextInt(9000));
            };
            return use.at(
                    TestClock.at(month.atDay(5 + random.nextInt(20)) + "T12:00").plusSeconds(records), "r" + records++);
        }
    }
}
