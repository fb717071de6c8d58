package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Compares headings as people read them. */
public final class Headings {
    private Headings() {}

    /** Small letters and digits alone, so that "Straße" is "STRASSE", and "Empfänger" is "empfaenger". */
    public static String plain(String heading) {
        var plain = new StringBuilder();
        for (char sign : Normalizer.normalize(heading, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            switch (sign) {
                case 'ä' -> plain.append("ae");
                case 'ö' -> plain.append("oe");
                case 'ü' -> plain.append("ue");
                case 'ß' -> plain.append("ss");
                default -> plain.append(Character.isLetterOrDigit(sign) ? String.valueOf(sign) : "");
            }
        }
        return plain.toString();
    }

    /** A misspelt "country" must not pass for an unknown column: every record would be rated as at home. */
    public static void refuseMisspelt(long line, String missing, Collection<String> unread) {
        for (var name : unread) {
            if ((missing.length() > 3 && isOneSlipFrom(plain(name), plain(missing)))
                    || (missing.length() > 6 && plain(name).contains(plain(missing)))) {
                throw new UnreadableFile.Unplaced(line, Causes.of("file.column-misspelt", name, missing));
            }
        }
    }

    /** One letter is missing, added or changed, or two are swapped. */
    private static boolean isOneSlipFrom(String a, String b) {
        int same = Math.max(0, Arrays.mismatch(a.toCharArray(), b.toCharArray()));
        var restA = a.substring(same);
        var restB = b.substring(same);
        boolean swapped =
                restA.length() > 1 && restB.equals("" + restA.charAt(1) + restA.charAt(0) + restA.substring(2));
        return swapped
                || tail(restA).equals(restB)
                || restA.equals(tail(restB))
                || tail(restA).equals(tail(restB));
    }

    private static String tail(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }
}
