package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.DraftTrials;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.payments.DebitFileOffer;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;
import java.util.stream.Collectors;

@Route(value = "admin/tariffs", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class TariffsScreen extends Screen {

    private final Tariffs tariffs;
    private final DraftTrials trials;
    private final Corrections corrections;
    private final DebitFileOffer debitFiles;
    private final Clock clock;
    private final Law law = Law.shipped();

    TariffsScreen(
            Tariffs tariffs, DraftTrials trials, Corrections corrections, DebitFileOffer debitFiles, Clock clock) {
        super(Page.TARIFFS);
        this.tariffs = tariffs;
        this.trials = trials;
        this.corrections = corrections;
        this.debitFiles = debitFiles;
        this.clock = clock;
    }

    @Override
    protected void draw() {
        tariffs.reload();
        tariffs.problems().forEach(problem -> add(Blocks.alert(Level.REACHED, t("admin.tariffs.problem"), problem)));
        tariffs.catalog().allVersions().stream()
                .map(Tariff::version)
                .filter(version -> tariffs.isMended(version.id(), version.from()))
                .forEach(version -> add(Blocks.card(
                        version.toString(),
                        Blocks.paragraph(t("correction.mend-tariff.lead")),
                        debitFiles.aboutMonths(tariffs.billedBy(version.id(), version.from())),
                        Blocks.div(
                                "actions",
                                CorrectionDialog.button(
                                        corrections,
                                        0,
                                        "mend-tariff",
                                        new Correction.MendTariff(version.id(), version.from()),
                                        this::finish)))));
        var day = Fields.date(t("admin.tariffs.on"), BillingTime.day(clock.instant()));
        var list = Blocks.div("pair");
        day.addValueChangeListener(change -> day.getOptionalValue().ifPresent(chosen -> drawTariffs(list, chosen)));
        drawTariffs(list, day.getValue());
        add(
                Blocks.div("filters", day),
                list,
                new DraftCard(tariffs, trials, law, BillingTime.month(clock.instant())).draw());
    }

    private void drawTariffs(Div list, LocalDate day) {
        list.removeAll();
        if (law.capsOn(day).isEmpty()) {
            list.add(Blocks.alert(Level.NEAR, t("law.no-caps"), ""));
        }
        for (var tariff : tariffs.catalog().allOn(day)) {
            var findings = LawCheck.of(law, tariff, day);
            var card = Blocks.cardWith(
                    tariff.name(),
                    findings.isEmpty()
                            ? Blocks.badge(Level.FINE, t("admin.tariffs.fine"))
                            : Blocks.badge(Level.NEAR, t("admin.tariffs.behind")));
            var versions = tariffs.catalog().versionsOf(tariff.id()).stream()
                    .map(version -> Viewer.formats().date(version.version().from()))
                    .collect(Collectors.joining(", "));
            card.add(
                    Blocks.quiet(t(
                            "admin.tariffs.version",
                            tariff.version(),
                            tariff.fees().monthly(),
                            versions)),
                    Findings.of(findings, law));
            list.add(card);
        }
    }
}
