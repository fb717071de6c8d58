package at.tarifblick.numbering;

import at.tarifblick.rating.usage.Country;
import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.metadata.DefaultMetadataDependenciesProvider;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a visited country dials in place of 00, such as 011 in North America. The likelier reading of a number wins. */
final class ExitCodes {
    private static final String USUAL = "00";
    private static final int LONGEST = 8;
    private static final Map<Country, Optional<Pattern>> OWN = new ConcurrentHashMap<>();

    /** No number in Vienna, and no area code of +1, starts with 0 or 1. */
    private static final Pattern NEVER_ASSIGNED = Pattern.compile("[0+]1[01]");

    /** The library may not know a new range yet, so a number that it does not list can still be somebody's. */
    private enum Likelihood {
        NONE,
        POSSIBLE,
        VALID
    }

    private ExitCodes() {}

    /** The number behind the country's own exit code, in its one spelling. */
    static @Nullable String behind(String number, Country visited) {
        if (visited.isHome() || number.length() <= Dialled.LONGEST_SHORT_CODE || number.length() > Dialled.LONGEST) {
            return null;
        }
        var own = OWN.computeIfAbsent(visited, ExitCodes::ownOf).orElse(null);
        if (own == null) {
            return null;
        }
        // The spelling has made a plus of the first two digits of a code such as 0011.
        var digits = number.startsWith("+") ? USUAL + number.substring(1) : number;
        var code = own.matcher(digits);
        if (!code.lookingAt()) {
            return null;
        }
        String best = null;
        // Some countries have codes of several lengths, one for each carrier.
        for (int end = 1; end <= LONGEST && end < digits.length(); end++) {
            if (code.region(0, end).matches() && !USUAL.equals(code.group())) {
                var reading = "+" + digits.substring(end);
                var toBeat = likelihoodOf(best == null ? number : best);
                if (toBeat != Likelihood.VALID && likelihoodOf(reading).compareTo(toBeat) > 0) {
                    best = reading;
                }
            }
        }
        return best == null ? null : Dialled.spellSigns(best);
    }

    private static Likelihood likelihoodOf(String number) {
        boolean full = number.startsWith("+") || number.startsWith("0");
        if (!full || NEVER_ASSIGNED.matcher(number).lookingAt()) {
            return Likelihood.NONE;
        }
        var plan = PhoneNumberUtil.getInstance();
        try {
            var parsed = plan.parse(number, Country.HOME.code());
            if (plan.isValidNumber(parsed)) {
                return Likelihood.VALID;
            }
            return plan.isPossibleNumber(parsed) ? Likelihood.POSSIBLE : Likelihood.NONE;
        } catch (NumberParseException noNumber) {
            return Likelihood.NONE;
        }
    }

    private static Optional<Pattern> ownOf(Country country) {
        return Optional.of(country.code())
                .filter(PhoneNumberUtil.getInstance().getSupportedRegions()::contains)
                .map(
                        DefaultMetadataDependenciesProvider.getInstance().getPhoneNumberMetadataSource()
                                ::getMetadataForRegion)
                .map(plan -> plan.getInternationalPrefix())
                .filter(codes -> !codes.equals(USUAL))
                .map(Pattern::compile);
    }
}
