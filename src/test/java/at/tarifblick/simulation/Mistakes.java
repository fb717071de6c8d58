package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Correction;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** What goes wrong for the unlucky twin. Each mistake is corrected within six weeks, before its month's records can be erased. */
final class Mistakes extends Actions {
    static final String TARIFF = "tariff";
    static final String NUMBER = "number";
    static final String START = "start";
    static final String HAND_OVER = "hand-over";
    private static final String END = "end";
    private static final String RECORDS = "records";
    private static final String OTHER = "other";

    @Action(weight = 6)
    void correctsAMistake() {
        if (!household.mistakes.isEmpty()) {
            var chosen = any(household.mistakes);
            household.correct(mistake -> mistake.equals(chosen));
        }
    }

    @Action
    void importsAWrongFile() {
        var phone = anyLine().unlucky();
        var records =
                List.of(dearCall(6100), Uses.megabytes(40_000).at(world.now().minusSeconds(90), world.newRecordId()));
        if (mayBe(RECORDS)) {
            world.tell("A wrong file gives %s %s.".formatted(phone, UsageFiles.said(records)));
            long id = UsageFiles.send(world, List.of(phone), records, false);
            later(RECORDS, "The wrong import is taken back.", () -> takeBack(id));
        }
    }

    /** One of its two records is right, and comes again with the right file before the wrong one is taken back. */
    @Action
    void importsAHalfWrongFile() {
        var line = anyLine();
        var right = List.of(dearCall(61));
        if (mayBe(RECORDS)) {
            world.tell("Both of %s use %s. The file of %s has a wrong record too."
                    .formatted(household.name, UsageFiles.said(right), line.unlucky()));
            UsageFiles.send(world, List.of(line.careful()), right, false);
            long id = UsageFiles.send(world, List.of(line.unlucky()), List.of(right.getFirst(), dearCall(900)), false);
            later(RECORDS, "The right file is sent to replace it, and the wrong import is taken back.", () -> {
                UsageFiles.send(world, List.of(line.unlucky()), right, true);
                takeBack(id);
            });
        }
    }

    @Action
    void reportsMillisecondsAsSeconds() {
        var line = anyLine();
        var right = dearCall(61);
        boolean byFile = oneIn(2);
        var staff = anyStaff();
        if (mayBe(RECORDS)) {
            world.tell("Both of %s use %s, which comes as 61,000 s for %s."
                    .formatted(household.name, UsageFiles.said(List.of(right)), line.unlucky()));
            UsageFiles.send(world, List.of(line.careful()), List.of(right), false);
            UsageFiles.send(
                    world,
                    List.of(line.unlucky()),
                    List.of(Uses.call(right.destination().number(), 61_000).at(right.start(), right.id())),
                    false);
            later(
                    RECORDS,
                    "The record %s is replaced.".formatted(right.id()),
                    byFile
                            ? () -> UsageFiles.send(world, List.of(line.unlucky()), List.of(right), true)
                            : () -> world.desk.correct(
                                    staff,
                                    line.unlucky().in(right.month()).id(),
                                    new Correction.ReplaceRecord(right.id(), 61L, null, null)));
        }
    }

    @Action
    void reportsAStrangersRecord() {
        var phone = anyLine().unlucky();
        var wrong = dearCall(1 + dice.nextInt(9000));
        var staff = anyStaff();
        if (mayBe(RECORDS)) {
            world.tell("%s gets a stranger's record: %s.".formatted(phone, UsageFiles.said(List.of(wrong))));
            UsageFiles.send(world, List.of(phone), List.of(wrong), false);
            later(
                    RECORDS,
                    "The record %s is voided.".formatted(wrong.id()),
                    () -> world.desk.correct(
                            staff, phone.in(wrong.month()).id(), new Correction.VoidRecord(wrong.id())));
        }
    }

    @Action
    void voidsARightRecord() {
        var phone = anyLine().unlucky();
        var month = world.month();
        var records = get(Months.class).records(phone.status()).records();
        if (mayBe(RECORDS) && !household.hasMistake(RECORDS) && !records.isEmpty()) {
            var id = any(records).id();
            make(
                    RECORDS,
                    "void the record " + id,
                    phone.id(),
                    new Correction.VoidRecord(id),
                    () -> world.desk.correct(AGENT, phone.in(month).id(), new Correction.RestoreRecord(id)));
        }
    }

    /** Not across an ordered change: a correction replaces that, and the customer's right to withdraw goes with it. */
    @Action(weight = 3)
    void entersTheWrongTariff() {
        var phone = anyLine().unlucky();
        var from = Collections.max(List.of(world.month().minusMonths(dice.nextInt(2)), Plan.FIRST_MONTH));
        var contract = phone.now().contract();
        var right = contract.tariffIdIn(from);
        boolean hasChange = contract.all(ContractEvent.TariffChanged.class).stream()
                .anyMatch(change -> !BillingTime.month(change.at()).isBefore(from));
        if (mayBe(TARIFF) && !hasChange && staysWithItsOwner(phone.now())) {
            var wrong = any(tariffs());
            make(
                    TARIFF,
                    "set %s from %s".formatted(wrong, from),
                    phone.id(),
                    new Correction.OtherTariff(wrong, from),
                    () -> world.desk.correct(AGENT, phone.id(), new Correction.OtherTariff(right, from)));
        }
    }

    @Action(weight = 3)
    void entersAWrongEnd() {
        var line = anyLine();
        var lastDay =
                Collections.max(List.of(world.today().plusDays(dice.nextInt(-25, 25)), Plan.FIRST_MONTH.atDay(1)));
        if (mayBe(END) && staysWithItsOwner(line.unlucky().now())) {
            make(
                    END,
                    "end it on " + lastDay,
                    line.unlucky().id(),
                    new Correction.End(lastDay),
                    () -> restoreTheEnd(line));
        }
    }

    @Action
    void entersAWrongStart() {
        var subscription = anyLine().unlucky().now();
        var right = subscription.start();
        var wrong = right.withDayOfMonth(1 + dice.nextInt(28));
        if (mayBe(START) && isYoung(subscription) && staysWithItsOwner(subscription)) {
            make(
                    START,
                    "let it start on " + wrong,
                    subscription.id(),
                    new Correction.Start(wrong),
                    () -> world.desk.correct(AGENT, subscription.id(), new Correction.Start(right)));
        }
    }

    @Action
    void entersAWrongNumber() {
        var subscription = anyLine().unlucky().now();
        if (household.mistakes.isEmpty() && isYoung(subscription) && staysWithItsOwner(subscription)) {
            var wrong = world.newNumber(household);
            world.network.find(
                    wrong,
                    subscription.start().isBefore(world.today())
                            && subscription.contract().continuedOn() == null);
            if (make(
                    NUMBER,
                    "give it the number " + wrong.national(),
                    subscription.id(),
                    new Correction.OtherNumber(wrong.toString()),
                    () -> world.desk.correct(
                            AGENT,
                            subscription.id(),
                            new Correction.OtherNumber(subscription.number().toString())))) {
                world.trueNumbers.put(wrong, subscription.number());
            }
        }
    }

    /** To a new number or a stranger. Undoing it takes two steps: the new contract is withdrawn, and the old one reopened. */
    @Action
    void handsOverTheWrongLine() {
        var line = anyLine();
        var old = line.unlucky().now();
        var from = world.month().plusMonths(1);
        if (household.mistakes.isEmpty()) {
            var number = oneIn(2) ? old.number() : world.newNumber(household);
            var owner = number.equals(old.number()) ? stranger() : null;
            if (owner == null) {
                world.network.find(number, false);
            }
            if (make(
                    HAND_OVER,
                    "hand it over to %s from %s".formatted(owner == null ? number.national() : owner, from),
                    old.id(),
                    new Correction.HandOver(from, number.toString(), owner),
                    () -> {
                        world.desk.correct(
                                ADMINISTRATOR,
                                get(Subscriptions.class)
                                        .get(Actor.SYSTEM, number, from)
                                        .id(),
                                new Correction.WithdrawContract());
                        restoreTheEnd(line);
                    })) {
                world.trueNumbers.put(number, old.number());
            }
        }
    }

    @Action
    void entersAContractThatNobodyWanted() {
        var start = world.today().plusDays(dice.nextInt(3) * 20L);
        var extra = enrol(
                sibling(household.customers.unlucky(), any(tariffs()), start),
                row -> get(Enrolment.class).enrol(ADMINISTRATOR, row));
        world.tell("%s-unlucky gets the line %s from %s by mistake."
                .formatted(household.name, extra.number().national(), start));
        later(
                OTHER,
                "That contract is withdrawn.",
                () -> world.desk.correct(AGENT, extra.id(), new Correction.WithdrawContract()));
    }

    @Action
    void creditsTheWrongCustomer() {
        var phone = anyLine().unlucky();
        var amount = BigDecimal.valueOf(1 + dice.nextInt(9000), 2);
        var credit = new ContractEvent.CreditGranted(world.now(), Money.of(amount));
        make(OTHER, "credit it " + amount, phone.id(), new Correction.Credit(amount), () -> {
            var recorded = get(Subscriptions.class).history(AGENT, phone.lineId()).stream()
                    .filter(each -> each.event().equals(credit))
                    .findFirst();
            world.desk.correct(
                    AGENT,
                    phone.lineId(),
                    new Correction.WithdrawEvent(recorded.orElseThrow().id()));
        });
    }

    /** The bill runs that follow issue it again. */
    @Action
    void cancelsAnInvoice() {
        world.payers.anyInvoice(household.customers.unlucky(), dice).ifPresent(invoice -> {
            world.tell("The administrator cancels invoice %s of %s-unlucky, for %s."
                    .formatted(invoice.printedNumber(), household.name, invoice.month()));
            assertThat(world.desk
                            .correct(new Correction.CancelInvoice(invoice.number()))
                            .change())
                    .as("the effect of the credit note")
                    .isEqualTo(invoice.total().negated());
        });
    }

    /** Records can go wrong several times. Nothing does while the portal has the line under another number or owner. */
    private boolean mayBe(String kind) {
        return !household.hasMistake(NUMBER)
                && !household.hasMistake(HAND_OVER)
                && (kind.equals(RECORDS) || !household.hasMistake(kind));
    }

    /** A mistake on a line that changes hands would reach another household's twin. */
    private boolean staysWithItsOwner(Subscription subscription) {
        return subscription.numbers().newOwnerFrom() == null
                && !(subscription.tenure().isTakenOver()
                        && subscription.start().isAfter(world.today().minusMonths(2)));
    }

    /** An erased month fixes a contract's start and number. */
    private boolean isYoung(Subscription subscription) {
        return world.today()
                .isBefore(Collections.max(List.of(subscription.start(), Plan.FIRST_MONTH.atDay(1)))
                        .plusMonths(2));
    }

    /** Returns whether the mistake was made. It is not if the portal refuses it, or if it needs an approval. */
    private boolean make(
            String kind, String words, long subscriptionId, Correction.OfLine mistake, Runnable correction) {
        var staff = anyStaff();
        var number =
                get(Subscriptions.class).get(staff, subscriptionId).number().national();
        int before = household.mistakes.size();
        attempt("By mistake, staff take %s of %s-unlucky and %s.".formatted(number, household.name, words), () -> {
            if (world.desk.ask(staff, subscriptionId, mistake)) {
                later(
                        kind,
                        "Staff correct the %s of %s.".formatted(kind.equals(OTHER) ? "credit" : kind, number),
                        correction);
            } else {
                world.tell("It is beyond the agent's cap, and the administrator declines it.");
                world.desk.decline();
            }
        });
        return household.mistakes.size() > before;
    }

    private void later(String kind, String sentence, Runnable correction) {
        household.mistakes.add(new Household.Mistake(kind, world.today().plusDays(dice.nextInt(35)), () -> {
            world.tell(sentence);
            correction.run();
        }));
    }

    private void restoreTheEnd(Twins<Phone> line) {
        var end = line.careful().now().numbers().end();
        world.desk.correct(AGENT, line.unlucky().id(), end == null ? new Correction.Reopen() : new Correction.End(end));
    }

    private void takeBack(long importId) {
        var customer = household.customers.unlucky();
        var before = world.billsOf(customer);
        var effect = world.desk.correct(new Correction.ReverseImport(importId));
        assertThat(world.billsOf(customer).minus(before))
                .as("the effect of taking the import back")
                .isEqualTo(effect.change());
    }

    private Usage dearCall(int seconds) {
        return Uses.call("+4930123456", seconds)
                .at(world.now().minusSeconds(1 + dice.nextInt(500)), world.newRecordId());
    }

    /** Returns the number of a customer who has no twin. */
    private String stranger() {
        var name = "stranger";
        if (world.customers.stream()
                .noneMatch(customer -> customer.row().customer().equals(name))) {
            world.customers.add(enrol(
                    row(name, "sample-pool", world.today()),
                    row -> get(Enrolment.class).enrol(ADMINISTRATOR, row)));
        }
        return name;
    }
}
