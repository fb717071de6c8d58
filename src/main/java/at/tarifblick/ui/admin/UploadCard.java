package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.billing.BillingStart;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.Intake;
import at.tarifblick.intake.Preview;
import at.tarifblick.storage.Progress;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes a file, shows how it would be read, and imports it. */
record UploadCard(Intake intake, Tariffs tariffs, BillingStart billingStart) {
    private static final String CUSTOMERS = "";
    private static final int REJECTIONS_SHOWN = 5;

    Component draw() {
        var kinds = Stream.concat(intake.formatNames().stream(), Stream.of(CUSTOMERS))
                .toList();
        var kind = Fields.select(
                t("admin.imports.kind"),
                kinds,
                format -> format.equals(CUSTOMERS) ? t("admin.imports.customers") : t("admin.imports.usage", format));
        var corrects = new Checkbox(t("admin.imports.replace"));
        var preview = Blocks.announced("stack");
        var shown = new AtomicReference<Runnable>(() -> {});
        var drop = new FileDrop(intake.limits().bytes(), (name, file) -> {
            shown.set(() -> preview(
                    preview,
                    (kind.getValue().equals(CUSTOMERS)
                                    ? Delivery.customers(name)
                                    : new Delivery(FileKind.USAGE, name, kind.getValue()))
                            .correcting(corrects.getValue()),
                    file));
            requireNonNull(shown.get()).run();
        });
        kind.addValueChangeListener(change -> {
            // Agreeing to replace records is no agreement to correct contracts.
            corrects.setLabel(
                    t(change.getValue().equals(CUSTOMERS) ? "admin.imports.update" : "admin.imports.replace"));
            corrects.clear();
            requireNonNull(shown.get()).run();
        });
        corrects.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                requireNonNull(shown.get()).run();
            }
        });
        return Blocks.card(
                t("admin.imports.upload"), Blocks.quiet(t("admin.imports.upload-text")), kind, corrects, drop, preview);
    }

    private void preview(Div place, Delivery delivery, Path file) {
        var actor = Viewer.actor();
        var preview = read(file, new Progress(), in -> intake.preview(actor, delivery, in));
        Blocks.replace(place, new H3(t("admin.imports.preview", delivery.name())));
        if (preview.failure() != null) {
            place.add(Blocks.callout(Level.REACHED, t("admin.imports.unreadable"), preview.failure()));
            return;
        }
        if (!preview.ignoredColumns().isEmpty()) {
            place.add(Blocks.callout(
                    Level.NEAR, t("admin.imports.ignored", String.join(", ", preview.ignoredColumns())), ""));
        }
        if (delivery.kind() == FileKind.CUSTOMERS && delivery.corrects()) {
            var trial = new LongWork();
            place.add(trial);
            trial.start(
                    t("admin.imports.comparing"),
                    progress -> read(file, progress, in -> intake.tryOut(actor, delivery, in)),
                    result -> Blocks.div("stack", TrialView.of(result, billingStart), start(delivery, file)));
            return;
        }
        var examples = delivery.kind() == FileKind.USAGE
                ? new DataTable(
                        t("common.number"),
                        t("statement.start"),
                        t("statement.service"),
                        t("tariff.check.country"),
                        t("admin.imports.quantity"))
                : new DataTable(
                        t("invoice.customer"),
                        t("common.name"),
                        t("common.number"),
                        t("common.tariff"),
                        t("desk.start-day"));
        preview.examples()
                .forEach(cells -> examples.row(cells.stream().map(this::named).toArray()));
        place.add(
                Blocks.paragraph(t(
                        preview.whole() ? "admin.imports.preview-whole" : "admin.imports.preview-start",
                        preview.good(),
                        preview.rejected().size())),
                examples);
        if (!preview.rejected().isEmpty()) {
            place.add(ImportScreen.rejections(preview.rejected().stream().limit(REJECTIONS_SHOWN)));
        }
        place.add(start(delivery, file));
    }

    private Component start(Delivery delivery, Path file) {
        var actor = Viewer.actor();
        var work = new LongWork();
        return Blocks.div(
                "stack",
                Blocks.div(
                        "actions",
                        Blocks.primary(
                                t("admin.imports.start"),
                                () -> work.start(
                                        t("admin.imports.running"),
                                        progress -> read(file, progress, in -> intake.take(actor, delivery, in)),
                                        run -> {
                                            UI.getCurrent().navigate(Page.IMPORTS.path() + "/" + run.id());
                                            return new Div();
                                        }))),
                work);
    }

    private Object named(Object cell) {
        if (cell instanceof Preview.TariffId(var id)) {
            var catalog = tariffs.catalog();
            return catalog.ids().contains(id)
                    ? catalog.versionsOf(id).getLast().name()
                    : t("admin.imports.unknown-tariff", id);
        }
        return cell;
    }

    private static <T> T read(Path file, Progress progress, Function<InputStream, T> reading) {
        try (var in = new FilterInputStream(Files.newInputStream(file)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                progress.advance(Math.max(0, count));
                return count;
            }
        }) {
            progress.expect(Files.size(file));
            return reading.apply(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
