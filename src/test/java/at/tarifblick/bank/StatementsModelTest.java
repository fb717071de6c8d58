package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Mandates;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Line;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A bank moves money at random, and reports it late, twice, out of order and in every form. {@code -Dstatements.seed=N} chooses other runs. */
@Tag("database")
@Tag("slow")
class StatementsModelTest {
    private final Random random = new Random(Long.getLong("statements.seed", 1));
    private final Map<Line, Money> received = new LinkedHashMap<>();
    private final List<String> files = new ArrayList<>();

    @Test
    void accountsEqualInvoicesLessMoneyReceived() {

        var bank = Bank.open();
        var portal = bank.portal();
        var byMandate = new HashMap<String, Line>();
        for (int i = 0; i < 24; i++) {
            var line = portal.line(i % 3 == 0 ? Sheets.UPC_20 : Sheets.LIWEST);
            received.put(line, Money.ZERO);
            if (i % 2 == 0) {
                byMandate.put(
                        portal.get(Mandates.class)
                                .of(Actor.SYSTEM, bank.withMandate(line).customerId())
                                .orElseThrow()
                                .reference(),
                        line);
            }
        }
        for (var month : List.of("2025-03", "2025-04", "2025-05", "2025-06")) {
            bank.bill(month);
            var day = YearMonth.parse(month).plusMonths(1).atDay(20).toString();
            bank.draw().stream()
                    .collect(Collectors.groupingBy(Bank.Drawn::batch))
                    .values()
                    .forEach(batch -> collect(batch, byMandate, day));
            List.copyOf(received.keySet()).forEach(line -> pay(line, bank.lastInvoice(line), day));
            Collections.shuffle(files, random);
            files.subList(0, files.size() / 2).forEach(bank::send);
        }
        files.forEach(bank::send);
        // Twins that came in different kinds of file might have been one payment, so a person must say.
        var unmatched = portal.get(Unmatched.class);
        for (var waiting : unmatched.page(Actor.SYSTEM, 0).items()) {
            assertThat(waiting.state()).isEqualTo(StoredBooking.State.PERHAPS_KNOWN);
            unmatched.assign(
                    Actor.SYSTEM,
                    waiting.id(),
                    unmatched.suggestionsFor(Actor.SYSTEM, waiting).getFirst().target());
        }

        received.forEach((line, money) -> {
            var invoiced = portal.get(Invoices.class).ofCustomer(Actor.SYSTEM, line.customerId()).stream()
                    .map(Invoice::total)
                    .reduce(Money.ZERO, Money::plus);
            var account = portal.get(Receivables.class).of(Actor.SYSTEM, line.customerId());
            assertThat(account.balance()).isEqualTo(invoiced.minus(money));
            assertThat(account.open().stream()
                            .mapToLong(claim -> claim.open().cents())
                            .sum())
                    .isEqualTo(Math.max(0, account.balance().cents()));
        });
        assertThat(portal.get(Unmatched.class).count()).isZero();
        assertThat(files)
                .allSatisfy(file -> assertThat(bank.send(file).subList(0, 3)).containsOnly(0));
    }

    private void collect(List<Bank.Drawn> batch, Map<String, Line> byMandate, String day) {
        var total = batch.stream().map(Bank.Drawn::amount).reduce(Money.ZERO, Money::plus);
        var id = batch.getFirst().batch();
        files.add(Camt.statement(Camt.sum("S" + id, day, total, batch.size(), random.nextBoolean() ? id : "")));
        files.add(Camt.notification(Camt.entry(
                "S" + id,
                day,
                batch.stream()
                        .map(drawn -> debit(drawn.amount(), drawn.endToEnd()))
                        .toArray(Camt.Payment[]::new))));
        for (var drawn : batch) {
            if (random.nextInt(4) == 0) {
                report(Camt.entry(
                        "R" + drawn.endToEnd(),
                        day,
                        returned(drawn.amount(), drawn.endToEnd(), drawn.mandate(), "AM04")));
            } else {
                received.merge(byMandate.get(drawn.mandate()), drawn.amount(), Money::plus);
            }
        }
    }

    /** Nothing, a part, all or too much; at times twice on one day. */
    private void pay(Line line, Invoice invoice, String day) {
        var amount = random.nextBoolean() ? invoice.total() : new Money(1 + random.nextInt(5000));
        var payment = transfer(
                amount,
                List.of("%s", "Rechnung Nr.%s vom 03.04.2025", "K17/RE%s")
                        .get(random.nextInt(3))
                        .formatted(invoice.printedNumber()));
        int times = random.nextInt(3);
        if (random.nextBoolean()) {
            IntStream.range(0, times)
                    .forEach(time -> report(Camt.entry("T" + invoice.number() + "-" + time, day, payment)));
        } else {
            report(Camt.entry("", day, payment).repeat(times));
        }
        received.merge(line, amount.times(times), Money::plus);
    }

    private void report(String entries) {
        files.add(random.nextBoolean() ? Camt.statement(entries) : Camt.inVersionTwo(Camt.statement(entries)));
        if (random.nextBoolean()) {
            files.add(Camt.notification(entries));
        }
    }
}
