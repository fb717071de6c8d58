package at.tarifblick.bank;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Mandates;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.ModelBank;
import at.tarifblick.support.TestPortal;
import at.tarifblick.support.Treasurer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Four months with a {@link ModelBank}, while customers pay and object, and staff cancel, mark as paid and refund.
 * {@code -Dbank.seeds=FIRST-LAST} chooses other runs. A failure prints its story.
 */
@Tag("database")
@Tag("slow")
class BankModelTest {
    private static final Actor BOSS = Actor.SYSTEM.because("The model");
    private static final List<String> NAMES = List.of("Alpha", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot");

    private final Bank office = Bank.open();
    private final TestPortal portal = office.portal();
    private final List<String> story = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Line, Money> byHand = new HashMap<>();
    private final Set<YearMonth> billed = new TreeSet<>();
    private LocalDate today = LocalDate.of(2025, 3, 1);
    private Random random;
    private ModelBank bank;
    private Treasurer treasurer;

    static LongStream seeds() {
        var range = System.getProperty("bank.seeds", "1-6").split("-", -1);
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[range.length - 1]));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theBankTheAccountsAndWhatCustomersWereToldAgree(long seed) throws IOException {
        random = new Random(seed * 7919);
        bank = new ModelBank(
                random.nextLong(),
                today,
                invoice -> portal.get(Invoices.class)
                        .get(BOSS, invoice)
                        .document()
                        .customer()
                        .number());
        treasurer = new Treasurer(portal, bank, random.nextLong(), this::tell);
        portal.clock.set(today + "T08:00");
        for (var name : NAMES) {
            var line = portal.line(Sheets.LIWEST, "Sample " + name, "2025-02-01");
            lines.add(lines.size() < 4 ? office.withMandate(line) : line);
        }
        try {
            while (today.isBefore(LocalDate.of(2025, 7, 1))) {
                step();
                treasurer.assertBooksAgree();
                lines.forEach(this::assertOneAnswer);
            }
            windUp();
        } catch (AssertionError | RuntimeException failure) {
            var file = Files.writeString(Path.of("target/bank-story-" + seed + ".txt"), String.join("\n", story));
            throw new AssertionError(
                    "Seed " + seed + " failed after \"" + story.getLast() + "\". The whole story is in " + file,
                    failure);
        }
    }

    private void step() {
        var line = lines.get(random.nextInt(lines.size()));
        switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4 -> pass(1 + random.nextInt(6));
            case 5, 6, 7 -> treasurer.uploadSome();
            case 8, 9 -> treasurer.draw(false);
            case 10 -> treasurer.workOff();
            case 11, 12 -> pay(line);
            case 13 -> anyInvoice(line).ifPresent(invoice -> cancel(line, invoice));
            case 14 -> anyInvoice(line).ifPresent(invoice -> markPaid(line, invoice));
            case 15 -> refund(line);
            case 16 -> anyInvoice(line).ifPresent(invoice -> objectOrAnswer(line, invoice));
            case 17 -> changeMandate(line);
            case 18 -> withdrawFromStatement(line);
            default -> bill();
        }
    }

    private void pass(int days) {
        today = today.plusDays(days);
        portal.clock.set(today + "T10:00");
        bank.openOn(today);
        if (billed.add(YearMonth.from(today).minusMonths(1))) {
            bill();
        }
    }

    /** It also issues the replacements of what was cancelled. */
    private void bill() {
        for (var month : billed) {
            var run = portal.get(BillRuns.class).run(BOSS, month, new Progress());
            assertThat(run.failures()).isEmpty();
            if (run.invoices() > 0) {
                tell("Billed %s: %d invoices for %s.".formatted(month, run.invoices(), run.total()));
            }
        }
    }

    /** Mostly what they are asked for, with one of the things that payers write. */
    private void pay(Line line) {
        anyInvoice(line).ifPresent(invoice -> {
            var asked = planOf(line)
                    .itemOf(invoice.number())
                    .map(PaymentPlan.Item::amount)
                    .filter(amount -> !amount.isZero());
            var amount =
                    asked.filter(any -> random.nextInt(4) > 0).orElseGet(() -> new Money(1 + random.nextInt(3000)));
            var text = List.of(
                            invoice.reference(),
                            "Rechnung " + invoice.printedNumber(),
                            "Kundennummer " + line.row().customer(),
                            "Danke")
                    .get(random.nextInt(4));
            int times = random.nextInt(6) == 0 ? 2 : 1;
            tell("%s transfers %d × %s with \"%s\".".formatted(line.row().customer(), times, amount, text));
            bank.transfer(line.row().customer(), line.row().name(), amount, text, times);
        });
    }

    /** At times the month is made dearer first. */
    private void cancel(Line line, Invoice invoice) {
        tell("Staff cancel invoice %s of %s."
                .formatted(invoice.printedNumber(), line.row().customer()));
        portal.get(Corrections.class).apply(BOSS, new Correction.CancelInvoice(invoice.number()), new Progress());
        if (random.nextBoolean()) {
            line.useAt(invoice.month().atDay(10) + "T10:00", Uses.call("+4930123456", 600));
        }
        if (random.nextBoolean()) {
            bill();
        }
    }

    private void markPaid(Line line, Invoice invoice) {
        var open = portal.get(AccountStore.class)
                .claim(invoice.number())
                .orElseThrow()
                .open();
        tell("Staff take %s in cash for invoice %s.".formatted(open, invoice.printedNumber()));
        portal.get(ManualEntries.class).markPaid(BOSS, invoice.number(), open);
        byHand.merge(line, open, Money::plus);
    }

    private void refund(Line line) {
        var credit = planOf(line).balance().negated();
        if (credit.cents() > 0) {
            tell("Staff refund %s to %s.".formatted(credit, line.row().customer()));
            portal.get(ManualEntries.class).enterRefund(BOSS, line.customerId(), credit);
            byHand.merge(line, credit.negated(), Money::plus);
            bank.payOut(credit);
        }
    }

    private void objectOrAnswer(Line line, Invoice invoice) {
        var objections = portal.get(Objections.class);
        if (!objections.queue(BOSS).isEmpty()) {
            tell("Staff answer an objection.");
            objections.answer(BOSS, objections.queue(BOSS).getFirst().id(), "The invoice is right.", Money.ZERO);
        } else if (objections.isOpenToObjection(invoice)) {
            tell("%s objects to invoice %s.".formatted(line.row().customer(), invoice.printedNumber()));
            objections.raise(line.owner(), invoice.number(), line.id(), null, "Too much");
        }
    }

    private void changeMandate(Line line) {
        boolean gives = random.nextInt(4) > 0;
        tell(line.row().customer() + (gives ? " gives a mandate." : " revokes the mandate."));
        if (gives) {
            office.withMandate(line);
        } else {
            portal.get(Mandates.class).end(BOSS, line.customerId());
        }
    }

    private void withdrawFromStatement(Line line) {
        portal.get(Receivables.class).of(BOSS, line.customerId()).entries().stream()
                .filter(entry ->
                        entry.origin() == MoneyEntry.Origin.TRANSFER && entry.kind() == MoneyEntry.Kind.PAYMENT)
                .findFirst()
                .ifPresent(entry -> {
                    tell("Staff withdraw " + entry);
                    portal.get(ManualEntries.class).withdraw(BOSS, entry.id());
                });
    }

    /** Everything is uploaded and answered, and everyone does what they are told, until nothing is owed. */
    private void windUp() {
        bill();
        portal.get(Objections.class)
                .queue(BOSS)
                .forEach(open -> portal.get(Objections.class).answer(BOSS, open.id(), "Right.", Money.ZERO));
        for (int round = 0;
                round == 0
                        || lines.stream()
                                .anyMatch(line -> planOf(line).balance().cents() > 0);
                round++) {
            assertThat(round).as("rounds until everyone has paid").isLessThan(12);
            treasurer.draw(true);
            settleDown();
            for (var line : lines) {
                var asked = planOf(line).by(PaymentPlan.Way.TRANSFER);
                if (!asked.isEmpty()) {
                    bank.transfer(
                            line.row().customer(),
                            line.row().name(),
                            PaymentPlan.Item.sum(asked),
                            CreditorReference.of(asked.getFirst().claim().invoice()),
                            1);
                }
            }
            settleDown();
        }
        treasurer.assertAllHasEnded();
        for (var line : lines) {
            var customer = line.row().customer();
            var invoiced = standing(line).stream().map(Invoice::total).reduce(Money.ZERO, Money::plus);
            assertThat(planOf(line).balance())
                    .as("the balance of %s", customer)
                    .isEqualTo(
                            invoiced.minus(bank.receivedFrom(customer)).minus(byHand.getOrDefault(line, Money.ZERO)));
            assertThat((long) line.subscription()
                            .contract()
                            .all(ContractEvent.FeeCharged.class)
                            .size())
                    .as("the fees of %s", customer)
                    .isLessThanOrEqualTo(bank.failuresCausedBy(customer));
        }
    }

    private void settleDown() {
        today = today.plusDays(45);
        portal.clock.set(today + "T10:00");
        bank.openOn(today);
        assertThat(bank.hasMoreToBook()).isFalse();
        treasurer.uploadAll();
        do {
            treasurer.workOff();
        } while (portal.get(Unmatched.class).count() > 0 && story.size() < 5000);
    }

    /** The open invoices are the balance, and the debits and transfers that a customer hears of cover it. */
    private void assertOneAnswer(Line line) {
        var account = portal.get(Receivables.class).of(BOSS, line.customerId());
        var plan = planOf(line);
        var asked = plan.items().stream().map(PaymentPlan.Item::whole).reduce(Money.ZERO, Money::plus);
        var owed = Collections.max(List.of(account.balance(), Money.ZERO));
        assertThat(account.open().stream().map(Claim::open).reduce(Money.ZERO, Money::plus))
                .as("%s", account)
                .isEqualTo(owed);
        assertThat(asked).as("%s", plan).isLessThanOrEqualTo(owed);
        assertThat(plan.creditAfterwards().cents()).as("%s", plan).isNotNegative();
    }

    private PaymentPlan planOf(Line line) {
        return portal.get(PaymentPlans.class).of(line.owner(), line.customerId());
    }

    private Optional<Invoice> anyInvoice(Line line) {
        var all = standing(line);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(Math.min(2, all.size()))));
    }

    private List<Invoice> standing(Line line) {
        return portal.get(Invoices.class).ofCustomer(BOSS, line.customerId()).stream()
                .filter(Invoice::stands)
                .toList();
    }

    private void tell(String sentence) {
        story.add(today + " " + sentence);
    }
}
