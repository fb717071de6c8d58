package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.Period;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Orders a replacement SIM card to an address that the customer has seen, and can correct on the way. */
@SpringComponent
class NewSimStep {
    /** For so long a card counts as on its way, so that nobody is led to order a second. */
    private static final Period IN_THE_POST = Period.ofDays(14);

    private final Errands errands;
    private final Customers customers;
    private final Clock clock;

    NewSimStep(Errands errands, Customers customers, Clock clock) {
        this.errands = errands;
        this.customers = customers;
        this.clock = clock;
    }

    LostPhoneStep of(Screen screen, Subscription line) {
        var whatNext = Blocks.quiet(t("help.sim.then-unlock"));
        if (errands.isSimOrdered(line)) {
            return Viewer.decides()
                    ? LostPhoneStep.finished(
                            t("help.sim.ordered"),
                            Blocks.paragraph(t("help.sim.goes-to", addressIn(contactOf(line)))),
                            whatNext,
                            Row.list(Row.of(t("help.sim.cancel")).icon("close").opening(() -> cancel(screen, line))))
                    : LostPhoneStep.finished(t("help.sim.ordered"));
        }
        var posted = errands.simPostedOn(line)
                .filter(day -> day.plus(IN_THE_POST).isAfter(BillingTime.day(clock.instant())));
        if (posted.isPresent()) {
            var title = t("help.sim.posted", Viewer.formats().day(posted.get()));
            return Viewer.decides()
                    ? LostPhoneStep.finished(
                            title,
                            whatNext,
                            Row.list(Row.of(t("help.sim.another")).icon("sim").opening(() -> order(screen, line))))
                    : LostPhoneStep.finished(title);
        }
        return Viewer.decides()
                ? LostPhoneStep.toDo(
                        t("help.sim"),
                        Blocks.button(t("help.sim"), () -> order(screen, line)),
                        Blocks.paragraph(
                                errands.priceOfSim(line).isZero()
                                        ? t("help.sim.text-free")
                                        : t("help.sim.text", errands.priceOfSim(line))))
                : LostPhoneStep.told(t("help.sim"), Blocks.paragraph(t("help.sim.holder-orders")));
    }

    private void order(Screen screen, Subscription line) {
        if (!contactOf(line).hasWholeAddress()) {
            correctAddress(line, () -> order(screen, line));
            return;
        }
        var price = errands.priceOfSim(line);
        var shown = new AtomicReference<List<String>>(List.of());
        var rows = Row.list();
        showOrder(rows, line, price, shown::set);
        new Confirmation(t("help.sim"), rows, Blocks.quiet(t("help.sim.check-address")))
                .forCustomer()
                .ask(
                        price.isZero() ? t("help.sim.order-free") : t("help.priced", t("help.sim.order"), price),
                        actor -> errands.orderSim(actor, line.id(), price, requireNonNull(shown.get())),
                        screen.done(t("help.sim.ordered")));
    }

    /** The sheet stays open beneath the one that corrects the address, and then shows the new one. */
    private void showOrder(Div rows, Subscription line, Money price, Consumer<List<String>> addressShown) {
        var contact = contactOf(line);
        addressShown.accept(contact.addressLines());
        Blocks.replace(
                rows,
                Row.of(contact.name())
                        .icon("mail")
                        .note(addressIn(contact))
                        .state(t("help.sim.change"))
                        .opening(() -> correctAddress(line, () -> showOrder(rows, line, price, addressShown))),
                Row.of(t("help.sim.card"))
                        .icon("sim")
                        .note(price.isZero() ? "" : t("help.sim.billed"))
                        .figure(Viewer.formats().money(price))
                        .plain());
    }

    private void correctAddress(Subscription line, Runnable afterwards) {
        var fields = new ContactFields(contactOf(line));
        new Confirmation(
                        t("help.sim.address"),
                        Stream.concat(
                                        Stream.of(fields.addressFields()),
                                        Stream.of(Blocks.quiet(t("help.sim.address-text"))))
                                .toArray(Component[]::new))
                .forCustomer()
                .ask(
                        t("help.sim.address-save"),
                        actor -> {
                            var moved = fields.withWholeAddress();
                            customers.moveHouse(
                                    actor,
                                    line.customerId(),
                                    moved.street(),
                                    moved.postcode(),
                                    moved.city(),
                                    moved.country());
                        },
                        afterwards);
    }

    private void cancel(Screen screen, Subscription line) {
        new Confirmation(t("help.sim.cancel"), Blocks.paragraph(t("help.sim.cancel-text")))
                .forCustomer()
                .ask(
                        t("help.sim.cancel-now"),
                        actor -> errands.cancelSim(actor, line.id()),
                        screen.done(t("help.sim.cancelled")));
    }

    private Contact contactOf(Subscription line) {
        return customers.get(Viewer.actor(), line.customerId()).contact();
    }

    private static String addressIn(Contact contact) {
        return String.join(", ", contact.addressLines());
    }
}
