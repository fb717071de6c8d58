package at.tarifblick.simulation;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.corrections.Correction;
import at.tarifblick.identity.DeskContracts;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the hotline does on a caller's wish. */
final class AgentActions extends Actions {
    /** From a customer file or at the desk, with a start that is past, today or still to come. */
    @Action(weight = 0)
    void joins() {
        var tariff = tariffs().get(Math.min(household.index, tariffs().size() - 1));
        var start = any(List.of(
                LocalDate.of(2026, 1, 15),
                LocalDate.of(2026, 2, 1),
                world.today(),
                world.today().plusDays(1 + dice.nextInt(20))));
        household.customers = new Twins<>("careful", "unlucky")
                .map(twin -> enrol(row(household.name + "-" + twin, tariff, start), this::conclude));
        world.customers.addAll(household.customers.both());
        household.lines.add(household.customers.map(customer -> new Phone(world, customer, customer.id())));
        world.tell("The twins of %s join on %s from %s.".formatted(household.name, tariff, start));
    }

    @Action(weight = 1)
    void addsALine() {
        var tariff = any(tariffs());
        var start = world.today().plusDays(dice.nextInt(3) * 10L);
        if (household.lines.size() < 3) {
            world.tell("Both of %s take a further line on %s from %s.".formatted(household.name, tariff, start));
            household.lines.add(household.customers.map(customer -> new Phone(
                    world,
                    customer,
                    enrol(sibling(customer, tariff, start), this::conclude).id())));
        }
    }

    /** For the unlucky twin alone, as it must change nothing else. */
    @Action(weight = 6)
    void givesANewNumber() {
        var phone = anyLine().unlucky();
        var from = world.month().plusMonths(oneIn(4) ? 2 : 1);
        if (Stream.of(Mistakes.NUMBER, Mistakes.START, Mistakes.HAND_OVER).noneMatch(household::hasMistake)) {
            var number = world.newNumber(household);
            world.network.find(number, false);
            attempt(
                    "%s-unlucky (%s) gets the number %s from %s."
                            .formatted(household.name, phone, number.national(), from),
                    () -> world.desk.correct(
                            anyStaff(), phone.in(from).id(), new Correction.HandOver(from, number.toString(), null)));
        }
    }

    /** Each twin's line goes to their like in the next household. */
    @Action(weight = 1)
    void handsALineToANewOwner() {
        var next = world.households.get((household.index + 1) % Plan.HOUSEHOLDS);
        var line = anyLine();
        var from = world.month().plusMonths(1);
        if (next.customers != null
                && household.isAlike()
                && line.unlucky().now().numbers().periods().getLast().subscriptionId()
                        == line.unlucky().id()) {
            Function<Phone, Line> newOwner =
                    phone -> phone.equals(line.careful()) ? next.customers.careful() : next.customers.unlucky();
            if (bothTwins(
                    line,
                    phone -> deed(
                            "hand the line to %s from %s".formatted(next.name, from),
                            () -> world.desk.correct(
                                    ADMINISTRATOR,
                                    phone.id(),
                                    new Correction.HandOver(
                                            from,
                                            null,
                                            newOwner.apply(phone).row().customer()))))) {
                var taken = line.map(phone -> new Phone(
                        world,
                        newOwner.apply(phone),
                        get(Subscriptions.class)
                                .get(Actor.SYSTEM, phone.now().number(), from)
                                .id()));
                world.withTheNextMonth.add(() -> {
                    household.lines.remove(line);
                    next.lines.add(taken);
                });
            }
        }
    }

    @Action
    void givesACredit() {
        var amount = new BigDecimal(any(List.of("2.50", "30", "45", "70")));
        correctBoth("get a credit of " + amount, new Correction.Credit(amount));
    }

    @Action
    void chargesAFee() {
        var chooser = chooser();
        var contracts = get(Contracts.class);
        bothTwins(phone -> chooser.among(contracts.tariffOf(phone.now()).fees().oneOff())
                .flatMap(fee -> deed(
                        "are charged the fee %s of %s".formatted(fee.id(), fee.amount()),
                        () -> world.desk.assertEffect(
                                fee,
                                fee.amount(),
                                List.of(phone.customer()),
                                () -> contracts.chargeFee(AGENT, phone.id(), fee.id(), fee.amount())))));
    }

    @Action
    void grantsOrEndsADiscount() {
        if (oneIn(3)) {
            bothTwins(phone ->
                    deed("lose their discount", () -> get(Contracts.class).endDiscount(ADMINISTRATOR, phone.id())));
        } else {
            correctBoth("get the discount mobil-deal", new Correction.GrantDiscount("mobil-deal", world.today()));
        }
    }

    /** The last day may be past, and may lie within the minimum term. */
    @Action(weight = 1)
    void endsAContract() {
        var lastDay = world.today().plusDays(dice.nextInt(-25, 40));
        if (!lastDay.isBefore(Plan.FIRST_MONTH.atDay(1))) {
            correctBoth("end on " + lastDay, new Correction.End(lastDay));
        }
    }

    @Action(weight = 3)
    void reopensAContract() {
        if (household.lines.stream()
                        .anyMatch(line -> line.careful().now().numbers().end() != null)
                && household.mistakes.isEmpty()) {
            bothTwins(
                    any(household.lines),
                    phone -> deed(
                            "go on without an end",
                            () -> world.desk.correct(AGENT, phone.id(), new Correction.Reopen())));
        }
    }

    @Action
    void withdrawsWhatWasBooked() {
        var chooser = chooser();
        var staff = anyStaff();
        if (household.isAlike()) {
            bothTwins(phone -> chooser.among(get(Subscriptions.class).history(staff, phone.id()).stream()
                            .filter(recorded -> recorded.event() instanceof ContractEvent.RefillBooked
                                    || recorded.event() instanceof ContractEvent.TariffChanged)
                            .filter(recorded -> !BillingTime.month(
                                            recorded.event().at())
                                    .isBefore(world.month().minusMonths(1)))
                            .toList())
                    .flatMap(recorded -> deed(
                            "have staff withdraw "
                                    + Withdrawals.nameOf(recorded.event())
                                            .orElseThrow()
                                            .label()
                                            .english(),
                            () -> world.desk.correct(staff, phone.id(), new Correction.WithdrawEvent(recorded.id())))));
        }
    }

    @Action(weight = 1)
    void setsTheFairUseSurcharge() {
        boolean surcharged = oneIn(2);
        bothTwins(phone -> deed(
                surcharged ? "get the fair-use surcharge" : "are cleared of the fair-use surcharge",
                () -> get(FairUseWatch.class).setByStaff(ADMINISTRATOR, phone.id(), surcharged)));
    }

    @Action(weight = 1)
    void sendsTheStateAgain() {
        var phone = any(anyLine().both());
        attempt(
                "The agent sends the state of %s to the network again.".formatted(phone),
                () -> get(NetworkStates.class).sendAgain(AGENT, phone.id()));
    }

    /** With an e-mail address, letters become mails. */
    @Action(weight = 1)
    void changesContactData() {
        var customer = anyTwin();
        var email = oneIn(4) ? customer.row().customer() + "@example.org" : "";
        attempt(
                "The agent changes the contact data of %s, with the e-mail address \"%s\"."
                        .formatted(customer.row().customer(), email),
                () -> {
                    get(Customers.class)
                            .changeContact(
                                    AGENT,
                                    customer.customerId(),
                                    new Contact(customer.row().name(), email, "Probeweg 2", "4020", "Linz", "AT"));
                    get(Customers.class).changeVatId(AGENT, customer.customerId(), oneIn(2) ? "ATU13585627" : "");
                });
    }

    private void correctBoth(String words, Correction.OfLine correction) {
        var staff = anyStaff();
        if (!household.hasMistake(Mistakes.HAND_OVER)) {
            bothTwins(phone -> deed(
                    words + ", by " + staff.name().toLowerCase(Locale.ROOT),
                    () -> world.desk.correct(staff, phone.id(), correction)));
        }
    }

    private Enrolment.Enrolled conclude(CustomerRow row) {
        return row.start().isBefore(world.today())
                ? get(Enrolment.class).enrol(ADMINISTRATOR, row)
                : get(DeskContracts.class).conclude(AGENT, row);
    }
}
