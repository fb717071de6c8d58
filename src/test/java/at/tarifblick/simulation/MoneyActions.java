package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.bank.Unmatched;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Errands;
import at.tarifblick.corrections.Correction;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import at.tarifblick.support.Post;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** Bill runs, and how their invoices are paid, disputed or left lying. */
final class MoneyActions extends Actions {
    /** It begins with the months whose invoices were cancelled, as an administrator is told to. */
    @Action(weight = 0, forAll = true)
    void billsTheLastMonth() {
        var runs = get(BillRuns.class);
        var last = world.month().minusMonths(1);
        if (!last.isBefore(Plan.FIRST_MONTH)) {
            runs.unbilledMonths(ADMINISTRATOR).stream().filter(last::isAfter).forEach(this::bill);
            bill(last);
            world.customers.forEach(this::assertInvoicesAreTheBills);
        }
    }

    /** Every mistake is corrected and billed, and everyone pays. */
    @Action(weight = 0, forAll = true)
    void closesTheYear() {
        world.households.forEach(each -> each.correct(mistake -> true));
        billsTheLastMonth();
    }

    @Action(weight = 0, forAll = true)
    void collectsTheMoney() {
        world.treasurer.draw(false);
        for (var each : world.households) {
            if (each.customers != null && (!each.paysLate() || oneIn(4))) {
                each.customers.both().forEach(world.payers::payAsAsked);
            }
        }
    }

    @Action(weight = 0, forAll = true)
    void catchesUpWithTheBank() {
        world.treasurer.uploadAll();
        world.treasurer.workOff();
        postsTheLetters();
    }

    @Action(weight = 1, forAll = true)
    void uploadsSomeBankFiles() {
        world.treasurer.uploadSome();
    }

    @Action(weight = 1, forAll = true)
    void drawsDebits() {
        world.treasurer.draw(false);
    }

    @Action(weight = 1, forAll = true)
    void postsTheLetters() {
        attempt("The agent posts the letters and SIM cards.", new Post(world.portal)::printAndPost);
        get(Errands.class).sims(AGENT).forEach(sim -> get(Errands.class).finish(AGENT, sim));
    }

    @Action
    void paysSomehow() {
        world.payers.paySomehow(anyTwin(), dice);
    }

    @Action(weight = 3)
    void givesOrRevokesAMandate() {
        var customer = anyTwin();
        var mandates = get(OwnMandates.class);
        if (oneIn(4)) {
            attempt(
                    customer.row().customer() + " revokes the mandate.",
                    () -> mandates.revoke(ADMINISTRATOR, customer.customerId(), ""));
        } else if (oneIn(3)) {
            attempt(
                    customer.row().customer() + " signs a mandate on paper.",
                    () -> mandates.enterSigned(
                            ADMINISTRATOR,
                            customer.customerId(),
                            new OwnMandates.BankAccount(customer.row().name(), Bank.CUSTOMERS_IBAN, ""),
                            "",
                            world.today()));
        } else {
            attempt(
                    customer.row().customer() + " gives a mandate.",
                    () -> new Bank(world.portal).withMandate(customer));
        }
    }

    @Action
    void paysAnInvoiceInCash() {
        var customer = anyTwin();
        var staff = anyStaff();
        world.payers
                .anyInvoice(customer, dice)
                .ifPresent(invoice -> attempt(
                        customer.row().customer() + " comes to the desk.",
                        () -> world.desk.withinTheCap(
                                staff, customer, () -> world.payers.markPaid(staff, customer, invoice))));
    }

    @Action
    void paysCashOnAccount() {
        var customer = anyTwin();
        var amount = Money.of(any(List.of("10", "35", "99")));
        attempt(
                "The agent takes %s in cash from %s."
                        .formatted(amount, customer.row().customer()),
                () -> {
                    world.desk.withinTheCap(
                            AGENT,
                            customer,
                            () -> get(ManualEntries.class)
                                    .enterPayment(AGENT, customer.customerId(), amount, world.today()));
                    world.payers.paidByHand(customer, amount);
                });
    }

    @Action(weight = 1)
    void unmarksAPayment() {
        var customer = anyTwin();
        world.payers
                .anyInvoice(customer, dice)
                .ifPresent(invoice ->
                        attempt("The administrator unmarks invoice %s.".formatted(invoice.printedNumber()), () -> {
                            var before = balanceOf(customer);
                            world.desk.correct(new Correction.UnmarkPayment(invoice.number()));
                            world.payers.paidByHand(customer, before.minus(balanceOf(customer)));
                        }));
    }

    @Action(weight = 1)
    void refundsACredit() {
        world.payers.refund(anyTwin());
    }

    @Action(weight = 1)
    void withdrawsATransfer() {
        world.payers.withdrawATransfer(anyTwin());
    }

    @Action(weight = 1, forAll = true)
    void setsAPaymentAsideAndPutsItBack() {
        var unmatched = get(Unmatched.class);
        unmatched.page(ADMINISTRATOR, 0).items().stream().findFirst().ifPresent(payment -> {
            world.tell("The administrator sets a waiting payment of %s aside, and puts it back."
                    .formatted(payment.amount()));
            unmatched.setAside(ADMINISTRATOR, payment.id());
            world.treasurer.assertBooksAgree();
            unmatched.putBack(ADMINISTRATOR, payment.id());
        });
    }

    @Action(weight = 1)
    void grantsADelay() {
        var customer = anyTwin();
        var until = world.today().plusDays(1 + dice.nextInt(30));
        attempt(
                "%s may pay until %s.".formatted(customer.row().customer(), until),
                () -> get(ManualEntries.class).grantDelay(AGENT, customer.customerId(), until));
    }

    @Action
    void objects() {
        var customer = anyTwin();
        world.payers
                .anyInvoice(customer, dice)
                .ifPresent(invoice -> attempt(
                        "%s objects to invoice %s.".formatted(customer.row().customer(), invoice.printedNumber()),
                        () -> get(Objections.class)
                                .raise(
                                        customer.owner(),
                                        invoice.number(),
                                        invoice.document().sections().getFirst().subscriptionId(),
                                        null,
                                        "Too much")));
    }

    /** The other twin gets the same credit out of goodwill. */
    @Action
    void answersAnObjection() {
        var customer = anyTwin();
        var twin = customer.equals(household.customers.careful())
                ? household.customers.unlucky()
                : household.customers.careful();
        var credit = BigDecimal.valueOf(dice.nextInt(3));
        get(Objections.class).ofCustomer(AGENT, customer.customerId()).stream()
                .filter(objection -> objection.answer().isEmpty())
                .findFirst()
                .ifPresent(objection -> attempt(
                        "The agent answers the objection of %s with a credit of %s, which the twin gets too."
                                .formatted(customer.row().customer(), credit),
                        () -> {
                            world.desk.correct(
                                    AGENT,
                                    objection.subscriptionId(),
                                    new Correction.Answer(objection.id(), "We have looked.", credit));
                            if (credit.signum() > 0) {
                                world.desk.correct(ADMINISTRATOR, twin.id(), new Correction.Credit(credit));
                            }
                        }));
    }

    private void bill(YearMonth month) {
        var runs = get(BillRuns.class);
        var shown = runs.preview(ADMINISTRATOR, month, new Progress());
        world.tell("The administrator bills %s: %d invoices for %s.".formatted(month, shown.invoices(), shown.total()));
        var result = runs.run(ADMINISTRATOR, month, new Progress());
        assertThat(result.failures()).as("the failures of the run").isEmpty();
        assertThat(result.totals()).as("the run's totals, against its preview").isEqualTo(shown.totals());
    }

    private void assertInvoicesAreTheBills(Line customer) {
        assertThat(world.payers.invoiced(customer))
                .as(
                        "the invoices of %s net of credit notes, against the bills of the months that are over",
                        customer.row().customer())
                .isEqualTo(world.monthsOf(customer)
                        .filter(status -> !status.current())
                        .map(status -> status.balance().bill().total())
                        .reduce(Money.ZERO, Money::plus));
    }

    private Money balanceOf(Line customer) {
        return get(Receivables.class).of(ADMINISTRATOR, customer.customerId()).balance();
    }
}
