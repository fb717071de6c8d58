package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.audit.Audit;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.Effect;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every correction's dialog. The first press shows its effect in euros; the next makes it, if its fields and that effect are still the same. */
public final class CorrectionDialog {
    /** One thing that the dialog offers. The correction is read from its fields, and may be refused. */
    public record Choice(String name, Supplier<Correction> correction, List<Component> fields) {
        /** Named and explained by the texts under {@code correction.}. */
        public static Choice of(String kind, Supplier<Correction> correction, Component... fields) {
            return new Choice(
                    t("correction." + kind),
                    correction,
                    Stream.concat(Stream.of(Blocks.quiet(t("correction." + kind + ".text"))), Stream.of(fields))
                            .toList());
        }
    }

    private final Corrections corrections;
    private final long subscriptionId;
    private final Consumer<String> afterwards;
    private final Div fields = Blocks.div("stack");
    private final LongWork work = new LongWork();
    private final TextField reason = Fields.text(t("common.reason"), Audit.LONGEST_REASON);
    private final Sheet dialog;
    private final Form form;
    private Choice choice;
    private @Nullable Correction previewed;
    private Totals shown = Totals.NONE;

    private CorrectionDialog(
            Corrections corrections,
            long subscriptionId,
            String title,
            List<Choice> choices,
            Consumer<String> afterwards) {
        this.corrections = corrections;
        this.subscriptionId = subscriptionId;
        this.afterwards = afterwards;
        choice = choices.getFirst();
        dialog = new Sheet(title);
        form = new Form(t("correction.preview"), this::press);
        if (choices.size() > 1) {
            var which = Fields.select(t("correction.which"), choices, Choice::name);
            which.addValueChangeListener(change -> choose(change.getValue()));
            form.field(which);
        }
        reason.setRequiredIndicatorVisible(true);
        Stream.of(fields, reason, work).forEach(form::field);
        form.secondary(Blocks.button(t("common.cancel"), () -> dialog.close()));
        choices.stream().flatMap(each -> each.fields().stream()).forEach(field -> {
            form.submitOnEnterIn(field);
            if (field instanceof HasValue<?, ?> input) {
                input.addValueChangeListener(change -> forget());
            }
        });
    }

    /** The subscription is that of any correction of a line among the choices. What follows gets the closing message. */
    public static void open(
            Corrections corrections,
            long subscriptionId,
            String title,
            List<Choice> choices,
            Consumer<String> afterwards) {
        var opened = new CorrectionDialog(corrections, subscriptionId, title, choices, afterwards);
        opened.choose(choices.getFirst());
        opened.dialog.show(opened.form);
        choices.getFirst().fields().stream()
                .filter(field -> choices.size() == 1 && field instanceof TextField)
                .findFirst()
                .map(TextField.class::cast)
                .ifPresent(TextField::focus);
    }

    public static Button button(
            Corrections corrections,
            long subscriptionId,
            String kind,
            Correction correction,
            Consumer<String> afterwards) {
        var title = t("correction." + kind);
        return Blocks.button(
                title,
                () -> open(corrections, subscriptionId, title, List.of(Choice.of(kind, () -> correction)), afterwards));
    }

    public static Component alert(Effect effect, String counted) {
        var title = t(Effect.said(effect.change()));
        return Blocks.alert(
                effect.waits() ? Level.NEAR : Level.FINE, title, effect.waits() ? t("correction.waits") : counted);
    }

    private void choose(Choice chosen) {
        choice = chosen;
        Blocks.replace(fields, chosen.fields().toArray(Component[]::new));
        forget();
    }

    private void forget() {
        previewed = null;
        work.forget();
        form.rename(t("correction.preview"));
    }

    private void press() {
        // A press can still be on its way when the dialog closes.
        if (!dialog.isOpened()) {
            return;
        }
        var correction = choice.correction().get();
        var actor = Viewer.actor().because(reason.getValue());
        if (!correction.equals(previewed)) {
            preview(actor, correction);
        } else if (actor.reason().isEmpty()) {
            throw new Refused("reason-missing");
        } else {
            make(actor, correction, shown);
        }
    }

    private void preview(Actor actor, Correction correction) {
        forget();
        switch (correction) {
            case Correction.OfLine own -> {
                var preview = corrections.previewWithRemarks(actor, subscriptionId, own);
                Blocks.replace(work, offer(own, preview.effect(), preview.remarks()));
            }
            case Correction.Wide wide ->
                work.start(
                        choice.name(),
                        progress -> corrections.preview(actor, wide, progress),
                        effect -> offer(wide, effect, corrections.edits(Viewer.actor(), wide)));
        }
    }

    private void make(Actor actor, Correction correction, Totals confirmed) {
        Runnable askAgain = () -> preview(actor, correction);
        switch (correction) {
            case Correction.OfLine own -> {
                try {
                    close(corrections.apply(actor, subscriptionId, own, confirmed));
                } catch (Totals.Changed changed) {
                    askAgain.run();
                    throw changed;
                }
            }
            case Correction.Wide wide ->
                work.act(
                        choice.name(),
                        progress -> corrections.apply(actor, wide, confirmed, progress),
                        effect -> {
                            if (effect.totals().equals(confirmed)) {
                                close(effect);
                            } else {
                                var stopped = t("correction.stopped", effect.count(), confirmed.count());
                                LongWork.report(Blocks.alert(Level.NEAR, stopped, ""));
                                work.askAgain(stopped, askAgain);
                            }
                        },
                        askAgain);
        }
    }

    private Component offer(Correction correction, Effect effect, List<Phrase> remarks) {
        previewed = correction;
        shown = effect.totals();
        form.rename(t(effect.waits() ? "correction.ask" : "correction.make"));
        var offer = Blocks.div(
                "stack",
                alert(
                        effect,
                        correction instanceof Correction.Wide
                                ? t("correction.count." + Correction.kindOf(correction.getClass()), effect.count())
                                : ""));
        remarks.forEach(remark -> offer.add(Blocks.paragraph(t(remark))));
        return offer;
    }

    private void close(Effect effect) {
        dialog.close();
        afterwards.accept(t(effect.waits() ? "correction.asked" : "common.saved"));
    }
}
