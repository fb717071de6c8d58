package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import java.util.Locale;

/** What a bucket counts. */
public enum Allowance {
    MINUTES(Measure.TIME, 60),
    SMS(Measure.COUNT, 1),
    DATA(Measure.VOLUME, Volume.MB),
    /** How much data may be used in the EU without a surcharge. */
    EU_DATA(Measure.VOLUME, Volume.MB),
    /** One pool, counted in seconds, of which an SMS takes a minute. */
    MINUTES_OR_SMS(Measure.TIME, 60);

    private final Measure measure;
    private final long unit;
    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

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

    /** The id of the tariff's own bucket of this kind. */
    public String id() {
        return id;
    }

    /** The EU limit pays for nothing: it runs down beside the bucket that does. */
    public boolean paysFor(Item item) {
        return switch (item) {
            case CALL, FAX -> measure == Measure.TIME;
            case SMS -> this == SMS || this == MINUTES_OR_SMS;
            case DATA -> this == DATA;
            case CALL_IN, MMS, MMS_IN, REPORT -> false;
        };
    }
}
