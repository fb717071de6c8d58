package at.tarifblick.records.table;

import at.tarifblick.cause.BadValue;
import at.tarifblick.cause.Causes;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes off what spreadsheets and typists put around a value. */
public final class CellText {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\u202a-\\u202e\\ufeff]");
    private static final Pattern UNREADABLE = Pattern.compile("[\\p{Cc}\\ufffd]");

    /** What a spreadsheet shows, and exports, where a formula has failed. */
    private static final Pattern FORMULA_ERROR = Pattern.compile("#(N/A|NV|GETTING_DATA|DIV/0!|\\p{Lu}{3,12}[!?])");

    /** Stands before a workbook's formula that has no result. Unicode keeps this code for a program's own use. */
    static final String NO_RESULT = "\ufdd0";

    private CellText() {}

    /** What databases write for no value is empty. Throws {@link BadCell} for a cell that holds a failure in place of its value. */
    public static String clean(String column, String raw) {
        var text = isAsciiFrom('#', raw) ? raw : unwrapped(column, raw);
        if (text.startsWith("#") && FORMULA_ERROR.matcher(text).matches()) {
            throw new BadCell(column, new BadValue(text, "file.formula-error").cause());
        }
        return text.equals("NULL") || text.equals("null") || text.equals("\\N") ? "" : text;
    }

    private static String unwrapped(String column, String raw) {
        var text = (isAsciiFrom(' ', raw) ? raw : normalised(column, raw)).strip();
        if (text.length() < 2 || text.charAt(text.length() - 1) != '"') {
            return text;
        }
        // ="0664…" keeps a leading zero in Excel, and a space after the separator hides the quotes from the parser.
        int opening = text.startsWith("=\"") ? 2 : text.startsWith("\"") ? 1 : 0;
        boolean wrapped = opening > 0 && text.indexOf('"', opening) == text.length() - 1;
        return wrapped ? text.substring(opening, text.length() - 1).strip() : text;
    }

    /** Printable ASCII, from a sign on. From # on, it has neither spaces nor quotes. */
    private static boolean isAsciiFrom(char lowest, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < lowest || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String normalised(String column, String raw) {
        if (raw.startsWith(NO_RESULT)) {
            throw new BadCell(
                    column, new BadValue(raw.substring(NO_RESULT.length()), "file.formula-without-result").cause());
        }
        var text = SPACES.matcher(INVISIBLE.matcher(raw).replaceAll("")).replaceAll(" ");
        if (UNREADABLE.matcher(text).find()) {
            throw new BadCell(column, Causes.of("file.bad-character"));
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The reverse: in quotation marks where a cell needs them. */
    public static String quoted(String cell, char separator) {
        return cell.indexOf(separator) >= 0 || cell.contains("\"") || cell.contains("\n")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
