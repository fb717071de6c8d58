package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Contracts;
import at.tarifblick.selfservice.Leaving;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.stream.Stream;

/** A contract's term, cancelling it, and taking the number along. */
@SpringComponent
class LeavingRows {
    private final Contracts contracts;
    private final Leaving leaving;

    LeavingRows(Contracts contracts, Leaving leaving) {
        this.contracts = contracts;
        this.leaving = leaving;
    }

    Stream<Component> rows(LineScreen screen) {
        var line = screen.subscription();
        var rows = Stream.<Component>builder();
        rows.add(Row.of(t("tariff.since"))
                .state(Viewer.formats().date(line.since()))
                .plain());
        contracts
                .minimumTermEnd(line, contracts.tariffOf(line))
                .ifPresent(end -> rows.add(Row.of(t("tariff.minimum-term"))
                        .state(Viewer.formats().date(end))
                        .plain()));
        if (leaving.canCancel(line)) {
            rows.add(Row.of(t("contract.cancel"))
                    .note(t("contract.earliest", leaving.termsFor(line).lastDay()))
                    .opening(() -> askToCancel(screen)));
        } else if (leaving.canTakeBack(line)) {
            var name = t("contract.take-back");
            rows.add(Row.of(name)
                    .opening(() -> new Confirmation(name, Blocks.paragraph(t("contract.take-back-text")))
                            .forCustomer()
                            .ask(
                                    name,
                                    actor -> leaving.takeBack(actor, line.id()),
                                    screen.done(t("notice.reopened.title")))));
        }
        if (leaving.canPort(line)) {
            rows.add(Row.of(t("contract.porting")).opening(() -> askForPorting(screen)));
        }
        return rows.build();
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
