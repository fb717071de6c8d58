package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.selfservice.Leaving;
import at.tarifblick.selfservice.Purchases;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.LineScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** Withdrawing a purchase, cancelling the contract, and taking the number along. */
@SpringComponent
class LeavingCards {
    private final Purchases purchases;
    private final Leaving leaving;

    LeavingCards(Purchases purchases, Leaving leaving) {
        this.purchases = purchases;
        this.leaving = leaving;
    }

    Optional<Component> withdrawals(LineScreen screen) {
        var open = purchases.open(Viewer.actor(), screen.subscription());
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(Blocks.card(
                        t("contract.withdrawal"),
                        Blocks.quiet(t("contract.withdrawal-text")),
                        Blocks.div("packs", open.stream().map(purchase -> withdrawal(screen, purchase)))));
    }

    /** The law prescribes the words of both buttons. */
    private Component withdrawal(LineScreen screen, Purchases.Purchase purchase) {
        var button = Blocks.button(
                t("contract.withdraw"),
                () -> new Confirmation(
                                t("contract.withdraw"),
                                Blocks.paragraph(t(Purchases.said(purchases.effectOf(Viewer.actor(), purchase)))),
                                Blocks.quiet(t("contract.pro-rata")))
                        .forCustomer()
                        .ask(
                                t("contract.withdraw-now"),
                                actor -> purchases.withdraw(actor, purchase),
                                screen.done(t("contract.withdrawn"))));
        var about = Blocks.div(
                "about",
                Blocks.span("size", t(purchase.name())),
                Blocks.span("quiet", t("contract.ordered", purchase.ordered(), purchase.lastDay())));
        return Subject.mark(Blocks.div("pack", about, button), purchase.name());
    }

    Component term(LineScreen screen) {
        var line = screen.subscription();
        var end = line.numbers().end();
        var card = Blocks.card(
                t("contract.duration"),
                Blocks.fact(t("tariff.since"), Viewer.formats().date(line.since())));
        var actions = Blocks.div("actions", Blocks.download(t("summary.pdf"), "line/" + line.id() + "/summary"));
        if (end != null) {
            card.add(Blocks.alert(Level.FINE, t("overview.ends", end), ""));
        }
        if (leaving.canCancel(line)) {
            card.add(Blocks.paragraph(
                    t("contract.earliest", leaving.termsFor(line).lastDay())));
            actions.add(Blocks.button(t("contract.cancel"), () -> askToCancel(screen)));
        } else if (leaving.canTakeBack(line)) {
            actions.add(Blocks.button(
                    t("contract.take-back"),
                    () -> new Confirmation(t("contract.take-back"), Blocks.paragraph(t("contract.take-back-text")))
                            .forCustomer()
                            .ask(
                                    t("contract.take-back"),
                                    actor -> leaving.takeBack(actor, line.id()),
                                    screen.done(t("notice.reopened.title")))));
        }
        if (leaving.canPort(line)) {
            actions.add(Blocks.button(t("contract.porting"), () -> askForPorting(screen)));
        }
        card.add(actions);
        return card;
    }

    private void askToCancel(LineScreen screen) {
        var line = screen.subscription();
        var terms = leaving.termsFor(line);
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("desk.last-day"), Viewer.formats().date(terms.lastDay())),
                Blocks.fact(t("contract.remaining"), Viewer.formats().money(terms.remaining())));
        var why = terms.early()
                ? t("contract.early")
                : terms.minimumTermEnd() == null ? t("contract.no-term") : t("contract.term", terms.minimumTermEnd());
        new Confirmation(t("contract.cancel"), facts, Blocks.paragraph(why), Blocks.quiet(t("contract.cancel-text")))
                .forCustomer()
                .ask(
                        t("contract.cancel-now"),
                        actor -> leaving.cancel(actor, line.id(), terms),
                        screen.done(t("contract.cancelled")));
    }

    private void askForPorting(LineScreen screen) {
        var information = new StringBuilder();
        new Confirmation(t("contract.porting"), Blocks.paragraph(t("contract.porting-text")))
                .forCustomer()
                .ask(
                        t("contract.porting-now"),
                        actor -> information.append(t(leaving.portingInformation(
                                actor, screen.subscription().id()))),
                        () -> {
                            screen.refresh();
                            Confirmation.tell(t("contract.porting"), information.toString());
                        });
    }
}
