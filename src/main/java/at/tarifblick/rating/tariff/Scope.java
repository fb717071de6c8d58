package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Country;
import java.util.Set;

/**
 * Where a bucket can be used, and to whom. With neither list it is general: it counts wherever home terms apply, for data
 * and for the numbers whose prices say {@code included}.
 *
 * @param in where the phone is; Austria, if only the other list is given
 * @param to whose ordinary numbers; without any, Austria's and those of the first list
 */
public record Scope(Set<Country> in, Set<Country> to) {
    public static final Scope GENERAL = new Scope(Set.of(), Set.of());

    public Scope {
        in = Set.copyOf(in);
        to = Set.copyOf(to);
    }

    public boolean isGeneral() {
        return in.isEmpty() && to.isEmpty();
    }

    /** The smaller is used first. */
    public int width() {
        return isGeneral() ? Integer.MAX_VALUE : in.size() + to.size();
    }

    public boolean holdsIn(Country visited) {
        return in.isEmpty() ? visited.isHome() : in.contains(visited);
    }

    public boolean reaches(Country called) {
        return to.isEmpty() ? called.isHome() || in.contains(called) : to.contains(called);
    }
}
