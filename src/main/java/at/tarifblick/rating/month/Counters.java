package at.tarifblick.rating.month;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Numbers by id, each 0 unless set. It is immutable and copied for every record, hence two small arrays. */
public final class Counters {
    public static final Counters NONE = new Counters(new String[0], new long[0]);

    private final String[] ids;
    private final long[] values;

    private Counters(String[] ids, long[] values) {
        this.ids = ids;
        this.values = values;
    }

    public long of(String id) {
        int index = indexOf(id);
        return index < 0 ? 0 : values[index];
    }

    public Counters plus(String id, long more) {
        if (more == 0) {
            return this;
        }
        int index = indexOf(id);
        if (index >= 0) {
            var changed = values.clone();
            changed[index] += more;
            return new Counters(ids, changed);
        }
        var moreIds = Arrays.copyOf(ids, ids.length + 1);
        var moreValues = Arrays.copyOf(values, ids.length + 1);
        moreIds[ids.length] = id;
        moreValues[ids.length] = more;
        return new Counters(moreIds, moreValues);
    }

    private int indexOf(String id) {
        for (int i = 0; i < ids.length; i++) {
            if (ids[i].equals(id)) {
                return i;
            }
        }
        return -1;
    }

    /** Without those that are 0. */
    public SortedMap<String, Long> asMap() {
        var map = new TreeMap<String, Long>();
        for (int i = 0; i < ids.length; i++) {
            if (values[i] != 0) {
                map.put(ids[i], values[i]);
            }
        }
        return map;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counters counters && asMap().equals(counters.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
