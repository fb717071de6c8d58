package at.tarifblick.rating.tariff;

/** Billing steps: the {@code first} units are billed in full, then every started {@code step}. */
public record Increment(long first, long step) {
    public static final Increment EXACT = new Increment(1, 1);

    public Increment {
        if (first < 1 || step < 1) {
            throw new IllegalArgumentException("an increment must be at least 1");
        }
    }

    public static Increment blocksOf(long size) {
        return new Increment(size, size);
    }

    /** What a further quantity adds, when a use is rounded once as a whole. */
    public long billedAfter(long before, long quantity) {
        return billed(before + quantity) - billed(before);
    }

    public long billed(long quantity) {
        return quantity == 0 ? 0 : first + Math.ceilDiv(Math.max(0, quantity - first), step) * step;
    }
}
