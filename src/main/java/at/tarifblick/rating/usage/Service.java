package at.tarifblick.rating.usage;

/** What was used. */
public enum Service {
    CALL(Measure.TIME),
    SMS(Measure.COUNT),
    MMS(Measure.COUNT),
    FAX(Measure.TIME),
    DATA(Measure.VOLUME),
    /** An SMS delivery report. */
    REPORT(Measure.COUNT);

    private final Measure measure;

    Service(Measure measure) {
        this.measure = measure;
    }

    public Measure measure() {
        return measure;
    }
}
