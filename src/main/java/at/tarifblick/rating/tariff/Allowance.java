package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;

/** The kinds of included units. */
public enum Allowance {
    MINUTES(Measure.TIME, 60),
    SMS(Measure.COUNT, 1),
    DATA(Measure.VOLUME, Volume.MB),
    /** How much data may be used in the EU without a surcharge. */
    EU_DATA(Measure.VOLUME, Volume.MB);

    private final Measure measure;
    private final long unit;

    Allowance(Measure measure, long unit) {
        this.measure = measure;
        this.unit = unit;
    }

    public Measure measure() {
        return measure;
    }

    /** One minute, SMS or MB, in the measure's unit. */
    public long unit() {
        return unit;
    }
}
