package at.tarifblick.simulation;

import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.contract.Wishes;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Refills;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.selfservice.Leaving;
import at.tarifblick.selfservice.Purchases;
import at.tarifblick.wording.Language;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What customers do for themselves. */
final class SubscriberActions extends Actions {
    @Action(weight = 8)
    void booksARefill() {
        var chooser = chooser();
        bothTwins(
                lineWhere(status -> !Offers.refills(status).isEmpty()),
                phone -> chooser.among(Offers.refills(phone.status()))
                        .flatMap(offer -> deed(
                                "book the refill %s for %s"
                                        .formatted(
                                                offer.refill().id(),
                                                offer.refill().price()),
                                () -> world.desk.assertEffect(
                                        offer,
                                        offer.refill().price(),
                                        List.of(phone.customer()),
                                        () -> get(Refills.class).book(phone.owner(), offer)))));
    }

    @Action
    void automatesRefills() {
        var chooser = chooser();
        int most = dice.nextInt(4);
        bothTwins(phone -> chooser.among(phone.status().tariff().refills().packs())
                .flatMap(refill -> most == 0
                        ? deed(
                                "switch the automatic refill off",
                                () -> get(Refills.class).stopAutomatic(phone.owner(), phone.id(), refill.allowance()))
                        : deed(
                                "let %s book itself %d times for %s".formatted(refill.id(), most, refill.price()),
                                () -> get(Refills.class).automate(phone.owner(), phone.id(), refill, most))));
    }

    @Action(weight = 10)
    void booksAPack() {
        var chooser = chooser();
        var day = oneIn(3) ? world.today().plusDays(dice.nextInt(30)) : null;
        bothTwins(
                lineWhere(status -> !PackOffer.all(status).isEmpty()),
                phone -> chooser.among(PackOffer.all(phone.status()))
                        .flatMap(now -> PackOffer.of(
                                phone.status(), now.pack(), now.pack().isPass() ? day : null))
                        .flatMap(offer -> deed(
                                "book %s from %s for %s".formatted(offer.pack().id(), offer.from(), offer.due()),
                                () -> world.desk.assertEffect(
                                        offer,
                                        BillingTime.month(offer.from()).equals(world.month())
                                                ? offer.due()
                                                : Money.ZERO,
                                        List.of(phone.customer()),
                                        () -> get(Packs.class).book(phone.owner(), offer)))));
    }

    @Action(weight = 3)
    void liftsABarAndBooksAPack() {
        var chooser = chooser();
        bothTwins(
                lineWhere(status -> !Offers.barred(status).isEmpty()),
                phone -> chooser.among(Offers.barred(phone.status())).flatMap(offer -> {
                    var bars = UnusableOffers.barsAgainst(
                            phone.status(), offer.pack().quota(), null);
                    return deed(
                            "lift %s, and book %s for %s"
                                    .formatted(bars, offer.pack().id(), offer.due()),
                            () -> world.desk.assertEffect(
                                    offer,
                                    BillingTime.month(offer.from()).equals(world.month()) ? offer.due() : Money.ZERO,
                                    List.of(phone.customer()),
                                    () -> get(Packs.class).liftAndBook(phone.owner(), bars, offer)));
                }));
    }

    @Action(weight = 3)
    void cancelsAPack() {
        var chooser = chooser();
        bothTwins(phone -> chooser.among(Packs.open(phone.status()))
                .flatMap(booking -> deed(
                        "cancel %s, booked from %s".formatted(booking.pack().id(), booking.from()),
                        () -> get(Packs.class)
                                .cancel(
                                        phone.owner(),
                                        phone.id(),
                                        booking.pack().id(),
                                        booking.from()))));
    }

    /** What stays billed depends on the use so far, so that must be right. */
    @Action(weight = 4)
    void withdrawsAnOrder() {
        if (household.isAlike()) {
            var purchases = get(Purchases.class);
            var chooser = chooser();
            bothTwins(phone -> chooser.among(purchases.open(phone.owner(), phone.now()))
                    .flatMap(purchase -> {
                        var effect = purchases.effectOf(phone.owner(), purchase);
                        return deed(
                                "withdraw \"%s\", with an effect of %s"
                                        .formatted(purchase.name().label().english(), effect),
                                () -> world.desk.assertEffect(
                                        purchase,
                                        effect,
                                        List.of(phone.customer()),
                                        () -> purchases.withdraw(phone.owner(), purchase)));
                    }));
        }
    }

    /** Most bars are soon lifted again. */
    @Action(weight = 6)
    void setsOrLiftsABar() {
        var line = anyLine();
        var active = List.copyOf(Bars.active(line.careful().status()));
        boolean barred = active.isEmpty() || oneIn(3);
        var bar = any(barred ? List.of(Bar.values()) : active);
        bothTwins(
                line,
                phone -> deed(
                        (barred ? "set the bar " : "lift the bar ") + Keywords.of(bar),
                        () -> get(Bars.class).set(phone.owner(), phone.id(), bar, barred)));
    }

    @Action(weight = 3)
    void setsALimit() {
        var limit = any(List.of(Limit.PERSONAL, Limit.DATA_ABROAD));
        var amount = oneIn(4) ? null : Money.of(any(List.of("0", "5", "20", "100")));
        bothTwins(phone -> deed(
                "set the limit %s to %s".formatted(Keywords.of(limit), Objects.toString(amount, "none")),
                () -> get(CostLimits.class).set(phone.owner(), phone.id(), limit, amount)));
    }

    @Action
    void goesOnPastALimit() {
        var limit = any(List.of(Limit.DATA_HOME, Limit.DATA_ABROAD));
        bothTwins(phone -> Optional.of(LimitStanding.of(phone.status(), limit))
                .filter(LimitStanding::canContinue)
                .flatMap(shown -> deed(
                        "go on past the limit %s of %s".formatted(Keywords.of(limit), shown.amount()),
                        () -> get(CostLimits.class)
                                .continueThisMonth(phone.owner(), phone.id(), world.month(), shown))));
    }

    @Action(weight = 1)
    void waivesOrRestoresTheLimitAtHome() {
        var limits = get(CostLimits.class);
        boolean waives = oneIn(2);
        bothTwins(phone -> waives
                ? deed("waive the limit at home", () -> limits.waiveAtHome(phone.owner(), phone.id(), true))
                : deed(
                        "restore the limit at home of "
                                + phone.status().tariff().limits().home(),
                        () -> limits.restoreAtHome(phone.owner(), phone.id())));
    }

    @Action(weight = 3)
    void ordersAnotherTariff() {
        var changes = get(TariffChanges.class);
        var chooser = chooser();
        if (!household.hasMistake(Mistakes.TARIFF)) {
            bothTwins(phone -> chooser.among(changes.options(phone.now()))
                    .flatMap(change -> deed(
                            "order %s from %s for %s".formatted(change.target().id(), change.from(), change.cost()),
                            () -> changes.order(phone.owner(), phone.id(), change))));
        }
    }

    @Action(weight = 1)
    void givesNotice() {
        var leaving = get(Leaving.class);
        bothTwins(phone -> Optional.of(phone.now())
                .filter(leaving::canCancel)
                .map(leaving::termsFor)
                .flatMap(terms -> deed(
                        "give notice for %s, with %s still to pay".formatted(terms.lastDay(), terms.remaining()),
                        () -> leaving.cancel(phone.owner(), phone.id(), terms))));
    }

    @Action
    void takesTheNoticeBack() {
        var leaving = get(Leaving.class);
        bothTwins(phone -> Optional.of(phone.now())
                .filter(leaving::canTakeBack)
                .flatMap(line -> deed("take the notice back", () -> leaving.takeBack(phone.owner(), line.id()))));
    }

    @Action(weight = 1)
    void asksAboutPorting() {
        bothTwins(phone -> deed(
                "ask what porting would mean",
                () -> get(Leaving.class)
                        .portingInformation(
                                phone.owner(),
                                phone.now().numbers().nearest(world.month()).subscriptionId())));
    }

    @Action
    void ordersOrCancelsASim() {
        var errands = get(Errands.class);
        bothTwins(phone -> {
            var price = errands.priceOfSim(phone.now());
            return errands.isSimOrdered(phone.now())
                    ? deed("cancel the new SIM", () -> errands.cancelSim(phone.owner(), phone.id()))
                    : deed("order a new SIM for " + price, () -> errands.orderSim(phone.owner(), phone.id(), price));
        });
    }

    @Action
    void namesTheLineAndChoosesAlerts() {
        var name = any(List.of("Work", "Tablet", ""));
        var levels = Set.of(any(Wishes.LEVELS));
        bothTwins(phone -> deed("name the line \"%s\", and ask for alerts at %s %%".formatted(name, levels), () -> {
            get(Preferences.class).name(phone.owner(), phone.id(), name);
            get(Preferences.class).alerts(phone.owner(), phone.id(), levels, false, true);
        }));
    }

    @Action(weight = 1)
    void invitesOrRemovesAUser() {
        var users = get(LineUsers.class);
        bothTwins(phone -> users.of(phone.owner(), phone.now()).isPresent()
                ? deed("remove the line's user", () -> users.remove(phone.owner(), phone.id()))
                : deed(
                        "invite a user for the line",
                        () -> users.invite(
                                phone.owner(), phone.id(), "Sample user", "user" + phone.lineId() + "@example.org")));
    }

    @Action(weight = 1)
    void changesOwnData() {
        var customer = anyTwin();
        var customers = get(Customers.class);
        attempt(customer.row().customer() + " moves house, and chooses a language and how invoices come.", () -> {
            customers.moveHouse(
                    customer.owner(), customer.customerId(), "Musterweg " + dice.nextInt(1, 99), "8010", "Graz");
            customers.chooseLanguage(customer.owner(), customer.customerId(), any(List.of(Language.values())));
            customers.declareFullNumbers(customer.owner(), customer.customerId(), oneIn(2));
            get(Errands.class).choosePaper(customer.owner(), customer.customerId(), oneIn(2));
        });
    }

    private Twins<Phone> lineWhere(Predicate<MonthStatus> suits) {
        var suitable = household.lines.stream()
                .filter(line -> suits.test(line.careful().status()))
                .toList();
        return suitable.isEmpty() ? anyLine() : any(suitable);
    }
}
