package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Effect;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.FileFormats;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.Intake;
import at.tarifblick.intake.Previews;
import at.tarifblick.intake.Trial;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.Progress;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a file, shows how it would be read, and imports it. */
final class UploadCard {
    private final Intake intake;
    private final Previews previews;
    private final FileFormats formats;
    private final Tariffs tariffs;
    private final BillingStart billingStart;
    private final Runnable formatsChanged;
    private final Select<FileFormats.Format> format;
    private final Select<String> zone = MatchingView.choice("time-zone", List.of("UTC", BillingTime.ZONE.getId()));
    private final Checkbox corrects = new Checkbox(t("admin.imports.replace"));
    private final Div place = Blocks.announced("stack");
    private @Nullable Upload arrived;

    UploadCard(
            Intake intake,
            Previews previews,
            FileFormats formats,
            Tariffs tariffs,
            BillingStart billingStart,
            Runnable formatsChanged) {
        this.intake = intake;
        this.previews = previews;
        this.formats = formats;
        this.tariffs = tariffs;
        this.billingStart = billingStart;
        this.formatsChanged = formatsChanged;
        format = Fields.select(t("admin.imports.kind"), formats.all(), UploadCard::nameOf);
    }

    static String nameOf(FileFormats.Format format) {
        if (format.kind() == FileKind.USAGE) {
            return t("admin.imports.usage", format.name());
        }
        return t("admin.imports.customers")
                + (format.name().equals(UsageFormats.STANDARD) ? "" : " (" + format.name() + ")");
    }

    Component draw() {
        var drop = new FileDrop(intake.limits().bytes(), (name, file) -> {
            arrived = new Upload(Delivery.usage(name), file);
            preview();
        });
        format.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                boolean ofUsage = change.getValue().kind() == FileKind.USAGE;
                // Agreeing to replace records is no agreement to correct contracts.
                corrects.setLabel(t(ofUsage ? "admin.imports.replace" : "admin.imports.update"));
                corrects.clear();
                zone.setVisible(ofUsage);
                preview();
            }
        });
        zone.addValueChangeListener(change -> preview());
        corrects.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                preview();
            }
        });
        return Blocks.card(
                t("admin.imports.upload"),
                Blocks.quiet(t("admin.imports.upload-text")),
                Blocks.div("filters", format, zone),
                corrects,
                drop,
                place);
    }

    private void preview() {
        if (arrived == null) {
            return;
        }
        var chosen = format.getValue();
        var delivery = new Delivery(chosen.kind(), arrived.delivery().name(), chosen.name())
                .correcting(corrects.getValue())
                .in(zone.getValue().isEmpty() ? null : ZoneId.of(zone.getValue()));
        Blocks.replace(place, new H3(t("admin.imports.preview", delivery.name())));
        try {
            show(new Upload(delivery, arrived.file()));
        } catch (Refused refused) {
            place.add(Blocks.alert(Level.REACHED, t(refused.cause()), ""));
        }
    }

    private void show(Upload upload) {
        var preview = upload.preview(previews);
        var delivery = upload.delivery();
        if (preview.stoppedBy() instanceof UnreadableFile.Unplaced unplaced) {
            boolean ofUsage = delivery.kind() == FileKind.USAGE;
            if (new Upload(
                                    ofUsage ? Delivery.customers(delivery.name()) : Delivery.usage(delivery.name()),
                                    upload.file())
                            .preview(previews)
                            .stoppedBy()
                    == null) {
                place.add(Blocks.alert(
                        Level.NEAR, t(ofUsage ? "admin.imports.seems-customers" : "admin.imports.seems-usage"), ""));
                return;
            }
            place.add(Blocks.alert(Level.NEAR, t("admin.imports.unplaced"), t(unplaced.reason())), matching(upload));
            return;
        }
        if (!preview.ignoredColumns().isEmpty()) {
            place.add(Blocks.alert(
                    Level.NEAR, t("admin.imports.ignored", String.join(", ", preview.ignoredColumns())), ""));
        }
        if (preview.stoppedBy() == null && delivery.kind() == FileKind.CUSTOMERS && delivery.corrects()) {
            var work = new LongWork();
            place.add(work);
            compare(work, upload);
            return;
        }
        place.add(new PreviewView(tariffs).of(delivery.kind(), preview));
        if (preview.stoppedBy() == null) {
            var work = new LongWork();
            place.add(actions(upload, () -> take(work, upload, null)), work);
        }
    }

    private void compare(LongWork work, Upload upload) {
        var actor = Viewer.actor();
        work.start(
                t("admin.imports.comparing"),
                progress -> tryOut(actor, upload, progress),
                trial -> Blocks.div(
                        "stack",
                        TrialView.of(trial, billingStart),
                        actions(upload, () -> take(work, upload, totalsOf(trial)))));
    }

    private Trial tryOut(Actor actor, Upload upload, Progress progress) {
        return upload.read(progress, in -> intake.tryOut(actor, upload.delivery(), in));
    }

    private static Totals totalsOf(Trial trial) {
        return new Totals(trial.accepted() + trial.updated(), trial.effect());
    }

    /** Only an update of customers is shown with its effect in euros, so only that is tried out again. */
    private void take(LongWork work, Upload upload, @Nullable Totals shown) {
        var actor = Viewer.actor();
        work.act(
                t("admin.imports.running"),
                progress -> {
                    if (shown != null) {
                        totalsOf(tryOut(actor, upload, new Progress()))
                                .requireAsShown(
                                        shown,
                                        now -> Phrase.of("admin.imports.totals", now.count(), Effect.said(now.sum())));
                    }
                    return upload.read(progress, in -> intake.take(actor, upload.delivery(), in));
                },
                run -> UI.getCurrent().navigate(Page.IMPORTS.path() + "/" + run.id()),
                () -> compare(work, upload));
    }

    private Component actions(Upload upload, Runnable take) {
        return Blocks.div(
                "actions",
                Blocks.primary(t("admin.imports.start"), take),
                Blocks.button(
                        t("admin.imports.match"),
                        () -> Blocks.replace(
                                place,
                                new H3(t(
                                        "admin.imports.preview",
                                        upload.delivery().name())),
                                matching(upload))));
    }

    private Component matching(Upload upload) {
        var file = upload.read(new Progress(), in -> previews.glance(Viewer.actor(), in));
        return file.hasColumns()
                ? new MatchingView(previews, tariffs, upload, file, this::saveAndUse).draw()
                : Blocks.paragraph(t("admin.imports.no-columns"));
    }

    private void saveAndUse(String typedName, String profile) {
        var kind = format.getValue().kind();
        var name = formats.save(Viewer.actor(), typedName, profile);
        format.setItems(formats.all());
        format.setValue(new FileFormats.Format(name, kind, true));
        zone.setValue("");
        formatsChanged.run();
        Blocks.toast(t("admin.imports.format-saved", name));
        preview();
    }
}
