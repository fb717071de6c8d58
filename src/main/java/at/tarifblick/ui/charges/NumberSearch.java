package at.tarifblick.ui.charges;

import at.tarifblick.metering.Statements;
import java.util.function.Predicate;

/** Looks for a number among those that the list shows. Hidden digits match any, so that a search cannot reveal them. */
record NumberSearch(String typed) implements Predicate<Statements.Line> {
    private static final int HIDDEN = 3;

    @Override
    public boolean test(Statements.Line line) {
        var wanted = typed.replaceAll("[^\\d+*#]", "").replaceFirst("^00", "+").replaceFirst("^\\+43", "0");
        var shown = line.usage().destination().number();
        if (wanted.isEmpty()) {
            return typed.isBlank();
        }
        return shown.contains(wanted)
                || (shown.endsWith("x".repeat(HIDDEN))
                        && wanted.length() <= shown.length()
                        && wanted.startsWith(shown.substring(0, shown.length() - HIDDEN)));
    }
}
