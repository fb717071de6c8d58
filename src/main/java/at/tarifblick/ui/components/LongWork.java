package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.control.Level;
import at.tarifblick.storage.Progress;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs work that may take minutes off the request's thread, and shows its progress and then its result. Leaving the page does not stop it. */
public final class LongWork extends Div {
    private static final int POLL_MILLIS = 500;

    private boolean running;

    /** Why the next result is shown a second time. */
    private @Nullable Component notice;

    public LongWork() {
        setClassName("stack");
        getElement().setAttribute("aria-live", "polite");
    }

    /** The work runs without a session: take the actor beforehand. */
    public <T> void start(String name, Function<Progress, T> work, Function<T, Component> result) {
        run(name, work, this::isAttached, value -> add(result.apply(value)), this::tell);
    }

    /**
     * For work that changes something. It is followed for as long as its screen is open, even if its dialog is closed.
     *
     * @param askAgain starts the preview anew, where the figures that were confirmed have changed
     */
    public <T> void act(String name, Function<Progress, T> work, Consumer<T> done, Runnable askAgain) {
        var screen = UI.getCurrent().getCurrentView();
        run(name, work, screen::isAttached, done, refused -> {
            if (!isAttached()) {
                Blocks.toast(t(refused.cause()));
            } else if (refused instanceof Totals.Changed) {
                askAgain(t(refused.cause()), askAgain);
            } else {
                tell(refused);
            }
        });
    }

    /** For work of which no figures were confirmed. */
    public <T> void act(String name, Function<Progress, T> work, Consumer<T> done) {
        act(name, work, done, () -> {});
    }

    /** Draws the whole screen anew, so that all its figures follow what was done, and shows the result below its heading. */
    public static void report(Component result) {
        if (UI.getCurrent().getCurrentView() instanceof Screen screen) {
            screen.refresh();
            var place = Blocks.div("stack", result);
            place.getElement().setAttribute("role", "status").setAttribute("tabindex", "-1");
            screen.addComponentAtIndex(1, place);
            place.getElement()
                    .executeJs(
                            "setTimeout(() => { this.focus({preventScroll: true}); this.scrollIntoView({block: 'center'}) })");
        }
    }

    /** The cause stands above the result of the preview that is started here. */
    void askAgain(String cause, Runnable preview) {
        notice = Blocks.alert(Level.NEAR, cause, "");
        preview.run();
    }

    /** Takes a result away that no longer fits what was chosen. */
    public void forget() {
        if (!running) {
            removeAll();
        }
    }

    private void tell(Refused refused) {
        add(Blocks.alert(Level.REACHED, t(refused.cause()), ""));
    }

    private <T> void run(
            String name,
            Function<Progress, T> work,
            BooleanSupplier awaited,
            Consumer<T> done,
            Consumer<Refused> ifRefused) {
        if (running) {
            return;
        }
        running = true;
        var progress = new Progress();
        var outcome = CompletableFuture.supplyAsync(
                () -> work.apply(progress),
                task -> Thread.ofPlatform().name("long-work").daemon().start(task));
        var bar = new ProgressBar(0, 100);
        bar.getElement().setAttribute("aria-label", name);
        Blocks.replace(this, Blocks.quiet(name), bar);
        var ui = UI.getCurrent();
        int usualInterval = ui.getPollInterval();
        ui.setPollInterval(POLL_MILLIS);
        ui.addPollListener(poll -> {
            bar.setValue(progress.percent());
            // Some work counts no steps, and an import goes on after its last byte is read.
            bar.setIndeterminate(progress.percent() % 100 == 0);
            if (outcome.isDone() || !awaited.getAsBoolean()) {
                poll.unregisterListener();
                ui.setPollInterval(usualInterval);
                running = false;
                Blocks.replace(this, Stream.ofNullable(notice).toArray(Component[]::new));
                notice = null;
                if (!awaited.getAsBoolean()) {
                    return;
                }
                if (outcome.state() == Future.State.FAILED && outcome.exceptionNow() instanceof Refused refused) {
                    ifRefused.accept(refused);
                } else {
                    done.accept(outcome.join());
                }
            }
        });
    }
}
