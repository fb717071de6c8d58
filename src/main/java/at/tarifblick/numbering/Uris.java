package at.tarifblick.numbering;

import java.util.regex.Pattern;

/** Takes a number out of what a switch writes around it. A search or a sign-in must not: there, an {@code @} makes an e-mail address. */
public final class Uris {
    private static final Pattern CONTEXT = Pattern.compile("(?i);phone-context=\\+(\\d{1,3})(?:[@;>]|$)");

    private static final Pattern SCHEME = Pattern.compile("(?i)(?:^|<)(?:tel|sips?):");

    private Uris() {}

    public static boolean isOne(String written) {
        return SCHEME.matcher(written).find();
    }

    /** Without a SIP or tel URI around it, and without the hash that ends the dialling. A star code keeps its own. */
    public static String number(String written) {
        if (Dialled.isBare(written) || !(isOne(written) || written.contains("@") || written.endsWith("#"))) {
            return written;
        }
        var uri = written.substring(Math.max(0, written.indexOf('<')))
                .replace("%23", "#")
                .replaceAll("(?i)%2b", "+");
        var number = Dialled.unwrapped(uri);
        if (number.isEmpty()) {
            return written;
        }
        if (StarCodes.isOne(number)) {
            return uri.contains(number + "#") ? number + "#" : number;
        }
        var context = CONTEXT.matcher(uri);
        boolean local =
                !number.startsWith("+") && !number.startsWith("00") && number.length() > Dialled.LONGEST_SHORT_CODE;
        // Italy dials its zero from abroad too.
        return local && context.find()
                ? "+" + context.group(1) + (context.group(1).equals("39") ? number : number.replaceFirst("^0", ""))
                : number;
    }
}
