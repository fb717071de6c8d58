package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.attention.Attention;
import at.tarifblick.attention.Check;
import at.tarifblick.attention.GoingLive;
import at.tarifblick.attention.Revenue;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

/** Where an administrator lands: what needs a person, and then the revenue, or the steps to the first invoices. */
@Route(value = "admin/home", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class HomeScreen extends Screen {
    private static final int DETAILS_SHOWN = 3;

    private final Attention attention;
    private final GoingLive goingLive;
    private final Revenue revenue;
    private final JobWarnings warnings;

    HomeScreen(Attention attention, GoingLive goingLive, Revenue revenue, JobWarnings warnings) {
        super(Page.HOME);
        this.attention = attention;
        this.goingLive = goingLive;
        this.revenue = revenue;
        this.warnings = warnings;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        var checklist = goingLive.checklist(actor);
        var checks = attention.checks(actor);
        var concerns = checks.stream()
                .filter(check -> !check.isWell())
                .filter(check -> checklist.stream()
                        .noneMatch(item -> !item.done() && item.step().covers(check)))
                .toList();
        if (!concerns.isEmpty()) {
            add(Blocks.div("concerns", concerns.stream().map(this::concern)));
        }
        if (!checklist.isEmpty()) {
            add(ChecklistCard.of(checklist));
            return;
        }
        if (concerns.isEmpty()) {
            add(Blocks.paragraph(t("home.nothing")));
        }
        var well = new UnorderedList(checks.stream()
                .filter(Check::isWell)
                .map(check -> new ListItem(Blocks.icon("done"), new Span(t(check.title()))))
                .toArray(ListItem[]::new));
        well.setClassName("well quiet");
        well.getElement().setAttribute("aria-label", t("home.well.label"));
        add(well, RevenueCard.of(revenue.byMonth(actor)));
    }

    private Component concern(Check check) {
        var about = Blocks.div("about", Blocks.span("alert-title", t(check.title())));
        var details = check.details().stream()
                .map(detail -> Blocks.paragraph(t(detail)))
                .toList();
        details.stream().limit(DETAILS_SHOWN).forEach(about::add);
        if (details.size() > DETAILS_SHOWN) {
            about.add(Blocks.details(
                    t("home.more", details.size() - DETAILS_SHOWN),
                    details.stream().skip(DETAILS_SHOWN).toArray(Component[]::new)));
        }
        var actions = Blocks.div("actions", Places.linkTo(check.place()).stream());
        check.report()
                .ifPresent(report -> actions.add(Blocks.button(t("home.jobs.dismiss"), () -> {
                    warnings.dismiss(Viewer.actor(), report);
                    done(t("home.jobs.dismissed")).run();
                })));
        return Blocks.div("alert concern " + Keywords.of(check.level()), about, actions);
    }
}
