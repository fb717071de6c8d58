package at.tarifblick.simulation;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.selfservice.DataRequest;
import at.tarifblick.selfservice.DataRequests;
import at.tarifblick.selfservice.Enquiries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What is done under Help: a user's request for data, and messages to the hotline. */
final class HelpActions extends Actions {

    /** The holder answers at once as often as not. Otherwise anything may happen before they do. */
    @Action(weight = 5)
    void asksTheHolderForData() {
        var line = lineWhere(status -> !RefillOffer.of(status, Allowance.DATA).isEmpty());
        var users = get(LineUsers.class);
        bothTwins(
                line,
                phone -> users.of(phone.owner(), phone.now()).isPresent()
                        ? Optional.empty()
                        : deed(
                                "invite a user for the line",
                                () -> users.invite(
                                        phone.owner(),
                                        phone.id(),
                                        "Sample user",
                                        "user" + phone.lineId() + "@example.org")));
        var chooser = chooser();
        bothTwins(
                line,
                phone -> users.of(phone.owner(), phone.now())
                        .map(user -> new Actor(Role.SUBSCRIBER, user.name(), user.id(), 0, "", phone.lineId()))
                        .flatMap(user -> chooser.among(RefillOffer.of(phone.status(), Allowance.DATA))
                                .flatMap(offer -> deed(
                                        "have the user ask for %s, after %d refills"
                                                .formatted(offer.refill().id(), offer.bookedBefore()),
                                        () -> world.desk.assertEffect(
                                                offer,
                                                Money.ZERO,
                                                List.of(phone.customer()),
                                                () -> get(DataRequests.class)
                                                        .ask(
                                                                user,
                                                                phone.id(),
                                                                offer.refill().id()))))));
        if (oneIn(2)) {
            answerTheRequestOf(line);
        }
    }

    @Action(weight = 4)
    void answersARequestForData() {
        answerTheRequestOf(lineWhere(status -> openRequestOf(status).isPresent()));
    }

    @Action(weight = 1)
    void writesToTheHotline() {
        var customer = anyTwin();
        attempt(
                customer.row().customer() + " writes to the hotline.",
                () -> get(Enquiries.class).write(customer.owner(), customer.id(), "A question of " + world.now()));
        if (oneIn(2)) {
            answersTheOldestMessage();
        }
    }

    @Action(weight = 1)
    void answersTheOldestMessage() {
        var enquiries = get(Enquiries.class);
        enquiries.queue(AGENT).stream()
                .findFirst()
                .ifPresent(oldest -> attempt(
                        "Staff answer the oldest message.",
                        () -> enquiries.answer(anyStaff(), oldest.id(), "An answer")));
        var reader = anyTwin();
        enquiries.markRead(reader.owner(), enquiries.ofCustomer(reader.owner(), reader.customerId()));
    }

    private void answerTheRequestOf(Twins<Phone> line) {
        var requests = get(DataRequests.class);
        boolean declines = oneIn(4);
        bothTwins(
                line,
                phone -> openRequestOf(phone.status())
                        .flatMap(request -> declines
                                ? deed(
                                        "decline the request for data",
                                        () -> requests.decline(phone.owner(), phone.id()))
                                : request.offerIn(phone.status())
                                        .flatMap(offer -> deed(
                                                "grant %s for %s"
                                                        .formatted(
                                                                offer.refill().id(),
                                                                offer.refill().price()),
                                                () -> world.desk.assertEffect(
                                                        offer,
                                                        offer.refill().price(),
                                                        List.of(phone.customer()),
                                                        () -> requests.grant(phone.owner(), offer))))));
    }

    private Optional<DataRequest> openRequestOf(MonthStatus status) {
        return get(DataRequests.class).of(status).filter(DataRequest::isOpen);
    }

    /** Few lines are low on data at a time, so the step goes to whichever household has one. */
    private Twins<Phone> lineWhere(Predicate<MonthStatus> wanted) {
        var fitting = world.households.stream()
                .flatMap(each -> each.lines.stream()
                        .filter(line -> wanted.test(line.careful().status()))
                        .map(line -> Map.entry(each, line)))
                .toList();
        if (fitting.isEmpty()) {
            return anyLine();
        }
        var chosen = any(fitting);
        enter(world, chosen.getKey(), dice);
        return chosen.getValue();
    }
}
