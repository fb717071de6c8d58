package at.tarifblick.storage;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs work in a transaction of its own, and again where it lost a race that the database decided. */
@Component
public class Transactions {
    private static final int ATTEMPTS = 6;

    private final TransactionTemplate template;

    Transactions(PlatformTransactionManager manager) {
        template = new TransactionTemplate(manager);
        template.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    /** The work must be safe to start again. */
    public <T> T get(Supplier<T> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return requireNonNull(template.execute(status -> work.get()));
            } catch (ConcurrencyFailureException | DataIntegrityViolationException lostRace) {
                if (attempt == ATTEMPTS) {
                    throw lostRace;
                }
            }
        }
    }

    public void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }
}
