package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/** Customers who pay through a {@link ModelBank} or at the desk, and the staff who keep their accounts. */
public final class Payers {
    private static final Actor BOSS = Actor.SYSTEM.because("The model");
    private static final int MOST_ROUNDS = 12;

    private final TestPortal portal;
    private final ModelBank bank;
    private final Treasurer treasurer;
    private final Consumer<String> story;
    private final Map<Long, Money> byHand = new HashMap<>();

    /** The story gets a sentence for each thing that is done. */
    public Payers(TestPortal portal, ModelBank bank, Treasurer treasurer, Consumer<String> story) {
        this.portal = portal;
        this.bank = bank;
        this.treasurer = treasurer;
        this.story = story;
    }

    /** Mostly what they are asked for, with one of the things that payers write. */
    public void paySomehow(Line line, Random random) {
        anyInvoice(line, random).ifPresent(invoice -> {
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
            story.accept(
                    "%s transfers %d × %s with \"%s\".".formatted(line.row().customer(), times, amount, text));
            bank.transfer(line.row().customer(), line.row().name(), amount, text, times);
        });
    }

    /** All that they are asked to transfer, with its reference. */
    public void payAsAsked(Line line) {
        var asked = planOf(line).by(PaymentPlan.Way.TRANSFER);
        if (!asked.isEmpty()) {
            story.accept("%s transfers %s, as asked.".formatted(line.row().customer(), PaymentPlan.Item.sum(asked)));
            bank.transfer(
                    line.row().customer(),
                    line.row().name(),
                    PaymentPlan.Item.sum(asked),
                    CreditorReference.of(asked.getFirst().claim().invoice()),
                    1);
        }
    }

    public void markPaid(Actor staff, Line line, Invoice invoice) {
        var open = portal.get(AccountStore.class)
                .claim(invoice.number())
                .orElseThrow()
                .open();
        story.accept("%s takes %s in cash for invoice %s.".formatted(staff.name(), open, invoice.printedNumber()));
        portal.get(ManualEntries.class).markPaid(staff, invoice.number(), open);
        paidByHand(line, open);
    }

    /** Notes money that has passed over the desk, below zero if it was given back. */
    public void paidByHand(Line line, Money amount) {
        byHand.merge(line.customerId(), amount, Money::plus);
    }

    public void refund(Line line) {
        var credit = planOf(line).balance().negated();
        if (credit.cents() > 0) {
            story.accept("Staff refund %s to %s.".formatted(credit, line.row().customer()));
            portal.get(ManualEntries.class).enterRefund(BOSS, line.customerId(), credit);
            paidByHand(line, credit.negated());
            bank.payOut(credit);
        }
    }

    /** The transfer then waits to be assigned again. */
    public void withdrawATransfer(Line line) {
        portal.get(Receivables.class).of(BOSS, line.customerId()).entries().stream()
                .filter(entry ->
                        entry.origin() == MoneyEntry.Origin.TRANSFER && entry.kind() == MoneyEntry.Kind.PAYMENT)
                .findFirst()
                .ifPresent(entry -> {
                    story.accept("Staff withdraw the transfer of %s from the account of %s."
                            .formatted(entry.amount(), line.row().customer()));
                    portal.get(ManualEntries.class).withdraw(BOSS, entry.id());
                });
    }

    /** The open invoices are the balance, and the debits and transfers that a customer hears of cover it. */
    public void assertOneAnswer(Line line) {
        var account = portal.get(Receivables.class).of(BOSS, line.customerId());
        var plan = planOf(line);
        var asked = plan.items().stream().map(PaymentPlan.Item::whole).reduce(Money.ZERO, Money::plus);
        var owed = Collections.max(List.of(account.balance(), Money.ZERO));
        assertThat(account.open().stream().map(Claim::open).reduce(Money.ZERO, Money::plus))
                .as("the open invoices in %s", account)
                .isEqualTo(owed);
        assertThat(asked).as("what is asked for in %s", plan).isLessThanOrEqualTo(owed);
        assertThat(plan.creditAfterwards().cents())
                .as("the credit after %s", plan)
                .isNotNegative();
    }

    /**
     * Everything is uploaded and answered, and everyone does what they are told, until nothing is owed. Each balance must then be the
     * customer's invoices, less what the bank and the desk have had from them.
     */
    public void windUp(List<Line> lines) {
        var objections = portal.get(Objections.class);
        objections.queue(BOSS).forEach(open -> objections.answer(BOSS, open.id(), "Right.", Money.ZERO));
        for (int round = 0;
                round == 0
                        || lines.stream()
                                .anyMatch(line -> planOf(line).balance().cents() > 0);
                round++) {
            assertThat(round).as("the rounds until everyone has paid").isLessThan(MOST_ROUNDS);
            treasurer.draw(true);
            waitForTheBank();
            lines.forEach(this::payAsAsked);
            waitForTheBank();
        }
        treasurer.assertAllHasEnded();
        for (var line : lines) {
            var customer = line.row().customer();
            assertThat(planOf(line).balance())
                    .as("the balance of %s", customer)
                    .isEqualTo(invoiced(line)
                            .minus(bank.receivedFrom(customer))
                            .minus(byHand.getOrDefault(line.customerId(), Money.ZERO)));
        }
    }

    /** Net of credit notes. */
    public Money invoiced(Line line) {
        return standing(line).stream().map(Invoice::total).reduce(Money.ZERO, Money::plus);
    }

    /** One of the two newest that stand. */
    public Optional<Invoice> anyInvoice(Line line, Random random) {
        var all = standing(line);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(Math.min(2, all.size()))));
    }

    private void waitForTheBank() {
        var day = BillingTime.day(portal.clock.instant()).plusDays(45);
        portal.clock.set(day + "T10:00");
        bank.openOn(day);
        assertThat(bank.hasMoreToBook()).isFalse();
        treasurer.uploadAll();
        for (int round = 0; round == 0 || portal.get(Unmatched.class).count() > 0; round++) {
            assertThat(round).as("the rounds until every payment is assigned").isLessThan(MOST_ROUNDS);
            treasurer.workOff();
        }
    }

    private PaymentPlan planOf(Line line) {
        return portal.get(PaymentPlans.class).of(line.owner(), line.customerId());
    }

    private List<Invoice> standing(Line line) {
        return portal.get(Invoices.class).ofCustomer(BOSS, line.customerId()).stream()
                .filter(Invoice::stands)
                .toList();
    }
}
