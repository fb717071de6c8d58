package at.tarifblick.numbering;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.usage.Country;
import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import org.jspecify.annotations.Nullable;

/** Finds the country of an international number. */
final class ForeignNumbers {
    private static final PhoneNumberUtil PLAN = PhoneNumberUtil.getInstance();
    private static final int NORTH_AMERICA = 1;
    private static final int RUSSIA_AND_KAZAKHSTAN = 7;

    private ForeignNumbers() {}

    /** Absent for codes without a country, such as satellite networks, and for codes that nobody has. */
    static @Nullable Country countryOf(String number) {
        for (int length = 1; length <= 3; length++) {
            int code = Integer.parseInt(number, 1, 1 + length, 10);
            var regions = PLAN.getRegionCodesForCountryCode(code);
            if (!regions.isEmpty()) {
                var region = regions.size() == 1 ? null : sharedCodeRegion(code, number);
                region = requireNonNullElse(region, regions.getFirst());
                return region.equals(PhoneNumberUtil.REGION_CODE_FOR_NON_GEO_ENTITY) ? null : new Country(region);
            }
        }
        return null;
    }

    /** What follows a country's calling code; absent where the number has another code. */
    static @Nullable String withoutCodeOf(Country country, String number) {
        for (int end = 2; end <= 4 && end < number.length(); end++) {
            if (hasCode(country, Integer.parseInt(number, 1, end, 10))) {
                return number.substring(end);
            }
        }
        return null;
    }

    static boolean isInNorthAmerica(Country country) {
        return hasCode(country, NORTH_AMERICA);
    }

    private static boolean hasCode(Country country, int code) {
        return PLAN.getRegionCodesForCountryCode(code).contains(country.code());
    }

    /** +1 and +7 go by the area code alone, so that a number which the library thinks unassigned is still placed. */
    private static @Nullable String sharedCodeRegion(int code, String number) {
        if (code == RUSSIA_AND_KAZAKHSTAN && (number.startsWith("+76") || number.startsWith("+77"))) {
            return "KZ";
        }
        try {
            PhoneNumber parsed = PLAN.parse(code == NORTH_AMERICA ? number.substring(0, 5) + "2345678" : number, null);
            return PLAN.getRegionCodeForNumber(parsed);
        } catch (NumberParseException tooShortOrLong) {
            return null;
        }
    }
}
