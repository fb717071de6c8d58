package at.tarifblick.numbering;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Destination.Kind;
import java.util.List;
import java.util.Set;

/** Places a number in the Austrian numbering plan, or in its country. */
public final class Destinations {
    private static final Set<String> EMERGENCY = Set.of("112", "122", "128", "133", "140", "141", "142", "144", "147");

    private Destinations() {}

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static Destination parse(String typed) {
        if (typed.strip().equalsIgnoreCase(Destination.MAILBOX.number())) {
            return Destination.MAILBOX;
        }
        var number = Dialled.normalise(typed);
        return number.startsWith("+")
                ? new Destination(Kind.FOREIGN, number, ForeignNumbers.countryOf(number))
                : new Destination(kindOf(number), number, Country.HOME);
    }

    public static List<String> emergencyNumbers() {
        return EMERGENCY.stream().sorted().toList();
    }

    private static Kind kindOf(String number) {
        if (number.startsWith("0800")
                || number.startsWith("0804")
                || number.startsWith("116")
                || number.startsWith("*")) {
            return Kind.FREEPHONE;
        }
        if (number.startsWith("09") || number.startsWith("118")) {
            return Kind.PREMIUM;
        }
        if (number.startsWith("0")) {
            return number.startsWith("08") ? Kind.SERVICE : Kind.ORDINARY;
        }
        return EMERGENCY.contains(number) ? Kind.EMERGENCY : Kind.SHORT_CODE;
    }
}
