package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.audit.Audit;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;

@Route(value = "admin/audit", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class AuditScreen extends Screen {
    private final Audit audit;
    private final Clock clock;

    AuditScreen(Audit audit, Clock clock) {
        super(Page.AUDIT);
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    protected void draw() {
        var today = BillingTime.day(clock.instant());
        var text = Fields.text(t("admin.audit.search"), 200);
        var from = Fields.date(t("admin.audit.from"), today.minusMonths(3));
        var to = Fields.date(t("admin.audit.to"), today);
        var results = Blocks.announced("stack");
        var form = new Form(
                t("admin.audit.find"),
                () -> show(results, new Query(text.getValue(), Fields.required(from), Fields.required(to)), 0),
                text,
                from,
                to);
        form.addClassName("inline");
        add(Blocks.div("card", form), results);
        show(results, new Query("", from.getValue(), today), 0);
    }

    private record Query(String text, LocalDate from, LocalDate to) {}

    private void show(Div results, Query query, int page) {
        var entries = audit.search(Viewer.actor(), query.text(), query.from(), query.to(), page);
        var table = DataTable.of("admin.audit", "time", "who", "subject", "what", "reason");
        entries.items()
                .forEach(entry -> table.row(
                        Viewer.formats().timestamp(entry.at()),
                        entry.actorName() + " (" + t("common.role", entry.actorRole()) + ")",
                        entry.subject(),
                        entry.text(),
                        entry.reason()));
        Blocks.replace(
                results,
                entries.items().isEmpty()
                        ? Blocks.empty(t("desk.no-hit"), t("admin.audit.none-text"))
                        : Blocks.div("card", table),
                Blocks.pagerInPlace(page, entries.hasMore(), other -> show(results, query, other)));
    }
}
