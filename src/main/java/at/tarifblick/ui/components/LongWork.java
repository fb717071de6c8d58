package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.control.Level;
import at.tarifblick.storage.Progress;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Runs work that may take minutes off the request's thread, and shows its progress and then its result. Leaving the page does not stop it. */
public final class LongWork extends Div {
    private static final int POLL_MILLIS = 500;

    private boolean running;

    public LongWork() {
        setClassName("stack");
        getElement().setAttribute("aria-live", "polite");
    }

    /** The work runs without a session: take the actor beforehand. */
    public <T> void start(String name, Function<Progress, T> work, Function<T, Component> result) {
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
            if (outcome.isDone() || !isAttached()) {
                poll.unregisterListener();
                ui.setPollInterval(usualInterval);
                running = false;
                removeAll();
                if (outcome.isDone() && isAttached()) {
                    add(show(outcome, result));
                }
            }
        });
    }

    /** Takes a result away that no longer fits what was chosen. */
    public void forget() {
        if (!running) {
            removeAll();
        }
    }

    private static <T> Component show(CompletableFuture<T> outcome, Function<T, Component> result) {
        return outcome.state() == Future.State.FAILED && outcome.exceptionNow() instanceof Refused refused
                ? Blocks.callout(Level.REACHED, t(refused.cause()), "")
                : result.apply(outcome.join());
    }
}
