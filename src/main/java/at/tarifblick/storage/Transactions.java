package at.tarifblick.storage;

import static java.util.Objects.requireNonNull;

import io.micrometer.observation.ObservationRegistry;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs work in a transaction of its own, and again where it lost a race that the database decided. */
@Component
public class Transactions {
    private static final Logger LOG = LoggerFactory.getLogger(Transactions.class);
    private static final int ATTEMPTS = 6;

    private final TransactionTemplate template;
    private final ObservationRegistry observations;

    Transactions(PlatformTransactionManager manager, ObservationRegistry observations) {
        this.observations = observations;
        template = new TransactionTemplate(manager);
        template.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    /** The work must be safe to start again. */
    public <T> T get(Supplier<T> work) {
        return attempt(status -> work.get());
    }

    private <T> T attempt(TransactionCallback<T> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return requireNonNull(template.execute(work));
            } catch (ConcurrencyFailureException | DataIntegrityViolationException lostRace) {
                if (attempt == ATTEMPTS) {
                    throw lostRace;
                }
            }
        }
    }

    /** As {@link #get}, or within the transaction that is running. */
    public <T> T join(Supplier<T> work) {
        return TransactionSynchronizationManager.isActualTransactionActive() ? work.get() : get(work);
    }

    /** Does the work for its result alone, and rolls it back. */
    public <T> T tryOut(Supplier<T> work) {
        return attempt(status -> {
            status.setRollbackOnly();
            return work.get();
        });
    }

    public void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    /** For a job: one item's failure is logged and stops no other, unless the database itself is away. */
    public <T> void runEach(Stream<T> items, Consumer<T> work) {
        items.forEach(item -> {
            try {
                run(() -> work.accept(item));
            } catch (RuntimeException e) {
                if (Outage.caused(e)) {
                    throw e;
                }
                LOG.error("One item of a job failed, and is tried again by its next run", e);
                // So that the run counts as failed on the administrator's home.
                Optional.ofNullable(observations.getCurrentObservation()).ifPresent(job -> job.error(e));
            }
        });
    }
}
