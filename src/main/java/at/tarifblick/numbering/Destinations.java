package at.tarifblick.numbering;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Destination.Kind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Understands a number where it was dialled, and places it in the Austrian numbering plan or in its country. */
public final class Destinations {
    private static final String INTERNATIONAL_FREEPHONE = "+800";

    /** The sheets list it so, and one more digit chooses the organisation. */
    private static final String PATIENT_TRANSPORT = "1484";

    private Destinations() {}

    /** As dialled in Austria. Throws an {@link IllegalArgumentException} that names the cause. */
    public static Destination parse(String typed) {
        return parse(typed, Country.HOME);
    }

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static Destination parse(String typed, Country visited) {
        if (typed.strip().equalsIgnoreCase(Destination.MAILBOX.number())) {
            return Destination.MAILBOX;
        }
        var destination = place(Dialled.spell(typed), visited);
        if (destination == null) {
            throw Dialled.refusalOf(typed);
        }
        return destination;
    }

    /** What {@link #parse} makes today of a number that was kept, perhaps by an earlier release. */
    public static Destination recall(Kind kind, String number, @Nullable Country country, Country visited) {
        var kept = new Destination(kind, number, country);
        // Nearly all are too long to mean anything else, and are spared the look-up of their country.
        boolean settled = number.length() > EmergencyNumbers.LONGEST
                && !StarCodes.isOne(number)
                && !number.startsWith(INTERNATIONAL_FREEPHONE)
                && ExitCodes.behind(number, visited) == null;
        return settled || kind == Kind.NONE || kind == Kind.MAILBOX
                ? kept
                : requireNonNullElse(place(number, visited), kept);
    }

    /** The emergency services that it reaches in the first of those countries, in spellings that {@link #parse} refuses too. */
    public static Optional<Destination> emergency(String written, List<Country> countries) {
        String number;
        try {
            number = Dialled.spell(Dialled.unwrapped(written.strip()));
        } catch (IllegalArgumentException noNumber) {
            return Optional.empty();
        }
        return countries.stream()
                .flatMap(country -> Optional.ofNullable(place(number, country)).stream())
                .filter(destination -> destination.kind() == Kind.EMERGENCY)
                .findFirst();
    }

    /** Austria's. */
    public static List<String> emergencyNumbers() {
        return EmergencyNumbers.AUSTRIAN.stream().sorted().toList();
    }

    /** Absent for what is no complete number there. */
    private static @Nullable Destination place(String number, Country visited) {
        var plain = placeAsSpelt(number, visited);
        var behind = plain != null && plain.kind() == Kind.EMERGENCY ? null : ExitCodes.behind(number, visited);
        var reached = behind == null ? null : placeAsSpelt(behind, visited);
        return reached == null ? plain : reached.dialledAs(number);
    }

    private static @Nullable Destination placeAsSpelt(String number, Country visited) {
        var emergency = EmergencyNumbers.find(number, visited);
        if (emergency != null || Dialled.faultOf(number) != null) {
            return emergency;
        }
        if (StarCodes.isOne(number)) {
            return starCode(number, visited);
        }
        if (number.startsWith("+")) {
            return number.startsWith(INTERNATIONAL_FREEPHONE)
                    ? new Destination(Kind.FREEPHONE, number, null)
                    : new Destination(Kind.FOREIGN, number, ForeignNumbers.countryOf(number));
        }
        if (number.length() == PATIENT_TRANSPORT.length() + 1 && number.startsWith(PATIENT_TRANSPORT)) {
            return new Destination(Kind.SHORT_CODE, PATIENT_TRANSPORT, Country.HOME).dialledAs(number);
        }
        return new Destination(kindOf(number), number, Country.HOME);
    }

    /** One that is not understood is a short code that no tariff can list, so it is held and never authorised. */
    private static Destination starCode(String code, Country visited) {
        var behind = StarCodes.behindPrefix(code, visited);
        var reached = behind == null ? null : place(behind, visited);
        return reached != null
                ? reached.dialledAs(code)
                : new Destination(StarCodes.isPlain(code) ? Kind.FREEPHONE : Kind.SHORT_CODE, code, Country.HOME);
    }

    private static Kind kindOf(String number) {
        if (number.startsWith("0800") || number.startsWith("0804") || number.startsWith("116")) {
            return Kind.FREEPHONE;
        }
        if (number.startsWith("09") || number.startsWith("118")) {
            return Kind.PREMIUM;
        }
        if (number.startsWith("0")) {
            return number.startsWith("08") ? Kind.SERVICE : Kind.ORDINARY;
        }
        return Kind.SHORT_CODE;
    }
}
