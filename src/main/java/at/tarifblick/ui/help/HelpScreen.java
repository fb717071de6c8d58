package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Bars;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.ui.signin.WholeAccountScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;

@Route(value = "line/:id/help", layout = Shell.class)
@PermitAll
public class HelpScreen extends LineScreen {
    private final ContactRows contact;
    private final DataRequestOffers requests;

    HelpScreen(Lines lines, ContactRows contact, DataRequestOffers requests) {
        super(Page.HELP, lines);
        this.contact = contact;
        this.requests = requests;
    }

    @Override
    protected void draw() {
        long id = subscription().id();
        var running =
                lines.months().find(subscription(), lines.months().running()).filter(MonthStatus::isActive);
        running.flatMap(status -> requests.toAnswer(this, status))
                .map(Alert::draw)
                .ifPresent(this::add);
        var topics = new ArrayList<Component>();
        if (running.isPresent()) {
            topics.add(Row.of(t("help.lost"))
                    .icon("lock")
                    .note(t(
                            Bars.active(running.get()).contains(Bar.SIM)
                                    ? "help.lost.locked"
                                    : Viewer.decides() ? "help.lost.note" : "help.lost.note-of-user"))
                    .leadingTo(Page.lostPhone(id)));
        }
        topics.add(Row.of(t("help.data")).icon("data").note(t("help.data.note")).leadingTo(NoDataScreen.path(id)));
        running.flatMap(status -> requests.row(this, status)).ifPresent(topics::add);
        if (Viewer.decides()) {
            topics.add(Row.of(t("help.invoice"))
                    .icon("invoices")
                    .note(t("help.invoice.note"))
                    .leadingTo(Page.INVOICES.path(id)));
        }
        if (running.isPresent()) {
            topics.add(Row.of(t("help.trip"))
                    .icon("roaming")
                    .note(t("help.trip.note"))
                    .leadingTo(Page.ROAMING.path(id)));
        }
        WholeAccountScreen.row().ifPresent(topics::add);
        add(Blocks.div("pair", Row.group(t("help.topics"), topics.stream()), contact.draw(subscription())));
    }
}
