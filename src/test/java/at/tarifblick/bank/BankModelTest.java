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
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.ModelBank;
import at.tarifblick.support.Payers;
import at.tarifblick.support.TestPortal;
import at.tarifblick.support.Treasurer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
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

    private final Set<YearMonth> billed = new TreeSet<>();
    private LocalDate today = LocalDate.of(2025, 3, 1);
    private Random random;
    private ModelBank bank;
    private Treasurer treasurer;
    private Payers payers;

    static LongStream seeds() {
        var range = System.getProperty("bank.seeds", "1-3").split("-", -1);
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
        payers = new Payers(portal, bank, treasurer, this::tell);
        portal.clock.set(today + "T08:00");
        for (var name : NAMES) {
            var line = portal.line(Sheets.LIWEST, "Sample " + name, "2025-02-01");
            lines.add(lines.size() < 4 ? office.withMandate(line) : line);
        }
        try {
            while (today.isBefore(LocalDate.of(2025, 7, 1))) {
                step();
                treasurer.assertBooksAgree();
                lines.forEach(payers::assertOneAnswer);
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
            case 11, 12 -> payers.paySomehow(line, random);
            case 13 -> payers.anyInvoice(line, random).ifPresent(invoice -> cancel(line, invoice));
            case 14 -> payers.anyInvoice(line, random).ifPresent(invoice -> payers.markPaid(BOSS, line, invoice));
            case 15 -> payers.refund(line);
            case 16 -> payers.anyInvoice(line, random).ifPresent(invoice -> objectOrAnswer(line, invoice));
            case 17 -> changeMandate(line);
            case 18 -> payers.withdrawATransfer(line);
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

    private void windUp() {
        bill();
        payers.windUp(lines);
        for (var line : lines) {
            var customer = line.row().customer();
            assertThat((long) line.subscription()
                            .contract()
                            .all(ContractEvent.FeeCharged.class)
                            .size())
                    .as("the fees of %s", customer)
                    .isLessThanOrEqualTo(bank.failuresCausedBy(customer));
        }
    }

    private void tell(String sentence) {
        story.add(BillingTime.day(portal.clock.instant()) + " " + sentence);
    }
}
