package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says a {@link PaymentPlan} to its customer, in the same words on the screen and in a notice. */
public final class PlanSentences {
    /** A transfer to make: its amount and day, and then the account and the reference. */
    public record Transfer(
            List<PaymentPlan.Item> items, LocalDate day, boolean overdue, Phrase request, Phrase details) {
        public Money amount() {
            return PaymentPlan.Item.sum(items);
        }

        /** That of the first invoice, as a transfer has room for one. */
        public String reference() {
            return CreditorReference.of(items.getFirst().claim().invoice());
        }
    }

    private final PaymentPlan plan;
    private final Creditor creditor;
    private final LocalDate today;

    PlanSentences(PaymentPlan plan, Creditor creditor, LocalDate today) {
        this.plan = plan;
        this.creditor = creditor;
        this.today = today;
    }

    /** All that is overdue as one, and then one for each due day. */
    public List<Transfer> transfers() {
        var groups = plan.by(PaymentPlan.Way.TRANSFER).stream()
                .collect(Collectors.groupingBy(
                        item -> item.day().isBefore(today) ? LocalDate.MIN : item.day(),
                        TreeMap::new,
                        Collectors.toList()));
        return groups.values().stream().map(this::transfer).toList();
    }

    /** What happens without the customer: debits, and what is not asked for now. */
    public List<Phrase> remarks() {
        var remarks = new ArrayList<>(underWay(plan.debits().underWay()));
        plan.by(PaymentPlan.Way.DEBIT)
                .forEach(item -> remarks.add(Phrase.of(
                        "payments.will-draw-invoice",
                        item.amount(),
                        item.day(),
                        item.claim().printedNumber())));
        BiConsumer<String, Money> ifAny = (key, amount) -> {
            if (amount.cents() > 0) {
                remarks.add(Phrase.of(key, amount));
            }
        };
        ifAny.accept("payments.disputed-debit", plan.underDebit());
        ifAny.accept("payments.disputed", plan.spared().unanswered());
        ifAny.accept("payments.granted", plan.spared().granted());
        ifAny.accept("payments.in-review", PaymentPlan.Item.sum(plan.by(PaymentPlan.Way.IN_REVIEW)));
        ifAny.accept(
                plan.debits().underWay().isEmpty() ? "payments.credit-stays" : "payments.credit-results",
                plan.creditAfterwards());
        return remarks;
    }

    /** What the plan says of one invoice. */
    public List<Phrase> about(long invoice) {
        var asked = plan.itemOf(invoice).filter(item -> !item.amount().isZero()).map(item -> switch (item.way()) {
            case DEBIT -> Phrase.of("payments.will-be-drawn", item.amount(), item.day());
            case TRANSFER ->
                Phrase.of(
                        item.day().isBefore(today) ? "payments.due-since" : "payments.due", item.amount(), item.day());
            case IN_REVIEW -> Phrase.of("payments.in-review", item.amount());
        });
        return Stream.concat(underWay(plan.underWayFor(invoice)).stream(), asked.stream())
                .toList();
    }

    Phrase all() {
        return Stream.concat(
                        transfers().stream().map(transfer -> transfer.request().then(transfer.details())),
                        remarks().stream())
                .reduce(Phrase::then)
                .orElse(Phrase.of("payments.nothing"));
    }

    static List<Phrase> underWay(List<DebitPosition.UnderWay> debits) {
        return debits.stream()
                .map(debit -> Phrase.of(
                        "payments.with-the-bank", debit.amount(), debit.day(), Claim.printed(debit.invoice())))
                .toList();
    }

    private Transfer transfer(List<PaymentPlan.Item> items) {
        var day = Collections.min(items.stream().map(PaymentPlan.Item::day).toList());
        boolean overdue = day.isBefore(today);
        var now = items.stream().allMatch(item -> item.day().equals(day))
                ? "payments.transfer-now"
                : "payments.transfer-now-several";
        return new Transfer(
                items,
                day,
                overdue,
                Phrase.of(overdue ? now : "payments.by-transfer", PaymentPlan.Item.sum(items), day),
                creditor.transferDetails(
                        items.stream().map(PaymentPlan.Item::claim).toList()));
    }
}
