package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Comparisons;
import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.FindingWords;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.YamlFile;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

@Route(value = "admin/tariffs", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class TariffsScreen extends Screen {
    private static final long LARGEST_DRAFT = 1 << 20;

    private final Tariffs tariffs;
    private final Comparisons comparisons;
    private final Clock clock;
    private final Law law = Law.shipped();

    TariffsScreen(Tariffs tariffs, Comparisons comparisons, Clock clock) {
        super(Page.TARIFFS);
        this.tariffs = tariffs;
        this.comparisons = comparisons;
        this.clock = clock;
    }

    @Override
    protected void draw() {
        tariffs.reload();
        tariffs.problems().forEach(problem -> add(Blocks.callout(Level.REACHED, t("admin.tariffs.problem"), problem)));
        var day = Fields.date(t("admin.tariffs.on"), BillingTime.day(clock.instant()));
        var list = Blocks.div("pair");
        day.addValueChangeListener(change -> day.getOptionalValue().ifPresent(chosen -> drawTariffs(list, chosen)));
        drawTariffs(list, day.getValue());
        var trial = Blocks.announced("stack");
        add(
                Blocks.div("filters", day),
                list,
                Blocks.card(
                        t("admin.tariffs.draft"),
                        Blocks.quiet(t("admin.tariffs.draft-text")),
                        new FileDrop(LARGEST_DRAFT, (name, file) -> Blocks.replace(trial, draft(name, file))),
                        trial));
    }

    private void drawTariffs(Div list, LocalDate day) {
        list.removeAll();
        if (law.capsOn(day).isEmpty()) {
            list.add(Blocks.callout(Level.NEAR, t("law.no-caps"), ""));
        }
        for (var tariff : tariffs.catalog().allOn(day)) {
            var findings = LawCheck.of(law, tariff, day);
            var card = Blocks.cardWith(
                    tariff.name(),
                    findings.isEmpty()
                            ? Blocks.badge(Level.FINE, t("admin.tariffs.fine"))
                            : Blocks.badge(Level.NEAR, t("admin.tariffs.behind")));
            var versions = tariffs.catalog().versionsOf(tariff.id()).stream()
                    .map(version -> version.version().from().toString())
                    .collect(Collectors.joining(", "));
            card.add(
                    Blocks.quiet(t(
                            "admin.tariffs.version",
                            tariff.version(),
                            tariff.fees().monthly(),
                            versions)),
                    findings(findings));
            list.add(card);
        }
    }

    private static Component findings(List<Finding> findings) {
        return findings.isEmpty()
                ? Blocks.paragraph(t("law.fine"))
                : new UnorderedList(findings.stream()
                        .map(new FindingWords(Viewer.texts())::text)
                        .map(ListItem::new)
                        .toArray(ListItem[]::new));
    }

    private Component draft(String name, Path file) {
        Tariff draft;
        try {
            draft = tariffs.draft(YamlFile.parse(name, Files.readAllBytes(file)));
        } catch (FileFault | IOException fault) {
            return Blocks.callout(Level.REACHED, t("admin.imports.unreadable"), String.valueOf(fault.getMessage()));
        }
        var actor = Viewer.actor();
        var ids = tariffs.catalog().ids();
        var inPlaceOf = Fields.select(t("admin.tariffs.in-place-of"), ids, id -> id);
        ids.stream().filter(draft.id()::equals).findFirst().ifPresent(inPlaceOf::setValue);
        var month = Fields.pastMonth(t("common.month"), BillingTime.month(clock.instant()));
        var work = new LongWork();
        var run = Blocks.primary(t("admin.tariffs.try"), () -> {
            var id = inPlaceOf.getValue();
            var chosen = month.getValue();
            work.start(
                    t("admin.tariffs.trying"),
                    progress -> comparisons.tryDraft(actor, draft, id, chosen, progress),
                    TariffsScreen::trial);
        });
        return Blocks.div(
                "stack",
                new H3(draft.version().toString()),
                findings(LawCheck.of(law, draft, draft.version().from())),
                Blocks.div("filters", inPlaceOf, month, run),
                work);
    }

    private static Component trial(Comparisons.Trial trial) {
        var view = Blocks.div(
                "stack",
                Blocks.callout(
                        Level.FINE,
                        t("admin.tariffs.result", trial.payMore(), trial.payLess(), trial.paySame(), trial.change()),
                        ""));
        if (!trial.largest().isEmpty()) {
            var table = DataTable.of("admin.tariffs", "number", "now", "under-draft", "difference", "unpriced")
                    .figuresFrom(1);
            trial.largest()
                    .forEach(row -> table.row(
                            Blocks.link(row.number().national(), Page.OVERVIEW.path(row.subscriptionId())),
                            row.now(),
                            row.underDraft(),
                            row.change(),
                            row.unpriced()));
            view.add(table);
        }
        return view;
    }
}
