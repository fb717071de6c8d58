package at.tarifblick.control;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;

/** How far the fair-use watch has gone with a subscription. Most have no case. */
@Entity
public class FairUseCase {
    public enum Stage {
        WARNED,
        SURCHARGED,
        /** Staff set the surcharge, and only staff end it. */
        SET_BY_STAFF,
        /** The four months of observation start anew. */
        CLEARED
    }

    @Id
    private long subscriptionId;

    @Enumerated(EnumType.STRING)
    private Stage stage;

    private LocalDate since;

    protected FairUseCase() {}

    FairUseCase(long subscriptionId, Stage stage, LocalDate since) {
        this.subscriptionId = subscriptionId;
        this.stage = stage;
        this.since = since;
    }

    public long subscriptionId() {
        return subscriptionId;
    }

    public Stage stage() {
        return stage;
    }

    public LocalDate since() {
        return since;
    }
}
