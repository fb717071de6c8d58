package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.MissingPriceWords;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.stream.Collectors;

@Route(value = "admin/held", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class HeldScreen extends Screen {
    private static final int RECORDS_SHOWN = 20;

    private final HeldRecords held;
    private final Corrections corrections;
    private final Subscriptions subscriptions;
    private final Tariffs tariffs;

    HeldScreen(HeldRecords held, Corrections corrections, Subscriptions subscriptions, Tariffs tariffs) {
        super(Page.HELD);
        this.tariffs = tariffs;
        this.corrections = corrections;
        this.subscriptions = subscriptions;
        this.held = held;
    }

    @Override
    protected void draw() {
        var groups = held.page(Viewer.actor(), pageNumber());
        if (groups.items().isEmpty()) {
            add(Blocks.empty(t("admin.held.none"), t("admin.held.none-text")));
            return;
        }
        add(Blocks.paragraph(t("admin.held.lead", held.count())));
        groups.items().forEach(group -> add(card(group)));
        add(pager(Page.HELD.path(), groups.hasMore()));
    }

    private Component card(HeldRecords.Group group) {
        var card = Blocks.cardWith(
                t("admin.held.group", group.subscriber(), group.month()),
                Blocks.badge(Level.NEAR, t("admin.held.cause", group.cause())));
        missingPrices(group).forEach(reason -> card.add(Blocks.paragraph(t("admin.held.because", reason))));
        var table = new DataTable(
                t("admin.held.id"),
                t("statement.start"),
                t("statement.service"),
                t("statement.number"),
                t("tariff.check.country"),
                t("common.actions"));
        group.records().stream()
                .limit(RECORDS_SHOWN)
                .forEach(usage -> table.row(
                        usage.id(),
                        Viewer.formats().timestamp(usage.start()),
                        t("usage.service", usage.service()),
                        usage.destination().number(),
                        usage.country(),
                        actions(group, usage)));
        card.add(
                Blocks.details(t("admin.held.records", group.records().size()), table),
                Blocks.div(
                        "actions",
                        Blocks.button(
                                t("admin.held.retry"),
                                () -> done(t(
                                                "admin.held.retried",
                                                held.retry(Viewer.actor(), group.subscriber(), group.month())))
                                        .run()),
                        Blocks.button(t("admin.held.discard-all"), () -> discard(group, group.records()))));
        return Subject.mark(card, Phrase.of("admin.held.group", group.subscriber(), group.month()));
    }

    private List<String> missingPrices(HeldRecords.Group group) {
        if (group.cause() != Held.NO_PRICE) {
            return List.of();
        }
        var line = subscriptions.get(Viewer.actor(), group.subscriber(), group.month());
        return tariffs.catalog().find(line.contract().tariffIdIn(group.month()), group.month()).stream()
                .map(tariff -> new MissingPriceWords(tariff, group.month()))
                .flatMap(words -> group.records().stream().flatMap(usage -> words.reason(usage).stream()))
                .map(Viewer.texts()::show)
                .distinct()
                .limit(RECORDS_SHOWN)
                .toList();
    }

    private Component actions(HeldRecords.Group group, Usage usage) {
        var actions =
                Blocks.div("actions", Blocks.button(t("admin.held.discard"), () -> discard(group, List.of(usage))));
        if (group.cause() == Held.LIKELY_REPEAT) {
            long line = subscriptions
                    .get(Viewer.actor(), group.subscriber(), group.month())
                    .id();
            actions.add(CorrectionDialog.button(
                    corrections, line, "no-repeat", new Correction.RestoreRecord(usage.id()), this::finish));
        }
        return actions;
    }

    private void discard(HeldRecords.Group group, List<Usage> records) {
        var ids = records.stream().map(Usage::id).collect(Collectors.toSet());
        new Confirmation(
                        t("admin.held.discard"),
                        Blocks.paragraph(t("admin.held.discard-text", ids.size(), group.subscriber())))
                .withReason()
                .ask(
                        t("admin.held.discard"),
                        actor -> held.discard(actor, group.subscriber(), group.month(), ids),
                        done(t("common.saved")));
    }
}
