package at.tarifblick.numbering;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import com.google.i18n.phonenumbers.ShortNumberInfo;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Knows an emergency number where it was dialled. The library's lists are loaded only for short numbers abroad. */
final class EmergencyNumbers {
    static final Set<String> AUSTRIAN = Set.of("112", "122", "128", "133", "140", "141", "142", "144", "147");

    /** With a plus and a calling code of three digits. */
    static final int LONGEST = 4 + Dialled.LONGEST_SHORT_CODE;

    private static final Map<Country, Boolean> HAS_LIST = new ConcurrentHashMap<>();

    private EmergencyNumbers() {}

    /** The visited country's own come first, whatever the same digits mean in Austria. */
    static @Nullable Destination find(String number, Country visited) {
        if (number.length() > LONGEST || StarCodes.isOne(number)) {
            return null;
        }
        var local = visited.isHome() ? null : asDialledIn(visited, number);
        if (local != null && (Destination.EMERGENCY_EVERYWHERE.contains(local) || isListed(local, visited))) {
            return new Destination(Destination.Kind.EMERGENCY, local, visited).dialledAs(number);
        }
        return AUSTRIAN.contains(number) || Destination.EMERGENCY_EVERYWHERE.contains(number)
                ? new Destination(Destination.Kind.EMERGENCY, number, Country.HOME)
                : null;
    }

    /** Absent for a number of another country. */
    private static @Nullable String asDialledIn(Country visited, String number) {
        if (number.startsWith("+")) {
            return ForeignNumbers.withoutCodeOf(visited, number);
        }
        // The spelling takes the zero off 011, as it does for Austria's short codes.
        return number.equals("11") ? "011" : number;
    }

    private static boolean isListed(String number, Country country) {
        return number.length() <= Dialled.LONGEST_SHORT_CODE
                && ((hasList(country) && ShortNumberInfo.getInstance().isEmergencyNumber(number, country.code()))
                        || country.goesWith()
                                .filter(other -> isListed(number, other))
                                .isPresent());
    }

    /** Asked about a country that it has no list for, the library would write a warning among a command's output. */
    private static boolean hasList(Country country) {
        return HAS_LIST.computeIfAbsent(
                country,
                key -> ShortNumberInfo.class.getResource("data/ShortNumberMetadataProto_" + key.code()) != null);
    }
}
