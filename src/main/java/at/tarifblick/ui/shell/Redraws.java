package at.tarifblick.ui.shell;

import java.util.concurrent.Semaphore;
import org.springframework.stereotype.Component;

/** Lets only half the cores draw pages anew that nobody has asked for. An import changes all open pages at once. */
@Component
class Redraws {
    private final Semaphore turns =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));

    /** A page that finds no turn catches up when it next asks. */
    void unlessBusy(Runnable drawing) {
        if (turns.tryAcquire()) {
            try {
                drawing.run();
            } finally {
                turns.release();
            }
        }
    }
}
