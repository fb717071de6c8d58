package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.catalog.law.Law;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One tariff version as the law's dates shape it. A version that uses neither the shipped base nor the law has one edition.
 *
 * @param own the version's files laid over one another, without the base and the law
 * @param byMonth each edition by its first month
 * @param content all that the editions were made of, but for the {@link #FREE_KEYS}
 */
record Editions(Section own, NavigableMap<YearMonth, Tariff> byMonth, String content) {
    /** The name of the base in {@code based-on}. */
    static final String BASE = "austria";

    /** They change none of the charges that a version has made, so a billed one follows its file in them. */
    static final List<String> FREE_KEYS = List.of("valid-until", "speeds");

    private static final String DROP = "drop";

    // Under these keys, a billed version keeps the base and the law as they stood.
    private static final String KEPT_BASE = "kept-base";
    private static final String KEPT_LAW = "kept-law";

    /** Read only when a file asks for them. */
    private static final class Shipped {
        static final Section BASE = YamlFile.resource("law/austria.yaml");
        static final Section LAW = YamlFile.resource("law/eu.yaml");
    }

    /** The same files under today's base and law. */
    static Section withoutKept(Section content) {
        return content.without(KEPT_BASE, KEPT_LAW);
    }

    static Editions of(Section content) {
        var own = withoutKept(content);
        var made = new Making(content, own);
        var from = own.get("valid-from").date();
        var byMonth = new TreeMap<YearMonth, Tariff>();
        byMonth.put(YearMonth.from(from), made.in(YearMonth.from(from)));
        if (made.usesLaw) {
            made.law().changes().stream()
                    .map(YearMonth::from)
                    .filter(YearMonth.from(from)::isBefore)
                    .distinct()
                    .forEach(month -> byMonth.put(month, made.in(month)));
        }
        return new Editions(own, byMonth, made.content());
    }

    Tariff first() {
        return byMonth.firstEntry().getValue();
    }

    Tariff in(YearMonth month) {
        var edition = byMonth.floorEntry(month);
        return edition == null ? first() : edition.getValue();
    }

    private static final class Making {
        private final Section content;
        private final Section own;
        private @Nullable Law law;
        private @Nullable String text;
        private boolean usesLaw;

        Making(Section content, Section own) {
            this.content = content;
            this.own = own;
        }

        Tariff in(YearMonth month) {
            // What a file lacks beside the base is that file's fault, so it is reported at its "based-on".
            var whole = dropped(own.find("based-on")
                    .map(line -> own.over(base().at(line.position())))
                    .orElse(own));
            var in = new Reading(whole, this::law, month.atEndOfMonth());
            return TariffReader.read(
                    in,
                    whole,
                    () -> UUID.nameUUIDFromBytes(content().getBytes(UTF_8)).toString());
        }

        /** A tariff may be called "drop", and so may a fee that its contract terms name. */
        private static Section dropped(Section whole) {
            var rest = whole.withoutValue(DROP)
                    .over(whole.only("id"))
                    .over(whole.only("name"))
                    .over(whole.only("brand"));
            return hasFeeCalledDrop(whole) ? rest.over(whole.only("contract")) : rest;
        }

        private static boolean hasFeeCalledDrop(Section whole) {
            return whole.find("fees").orElse(null) instanceof Section fees
                    && fees.find("one-off").orElse(null) instanceof YamlValue.Sequence list
                    && list.items().stream()
                            .anyMatch(item -> item instanceof Section fee
                                    && fee.find("id").filter(id -> id.is(DROP)).isPresent());
        }

        private boolean isOnBase() {
            return own.find("based-on").isPresent();
        }

        private Section base() {
            return content.find(KEPT_BASE).map(Section.class::cast).orElseGet(() -> Shipped.BASE);
        }

        private Section lawFile() {
            return content.find(KEPT_LAW).map(Section.class::cast).orElseGet(() -> Shipped.LAW);
        }

        Law law() {
            usesLaw = true;
            if (law == null) {
                law = Law.read(lawFile());
            }
            return law;
        }

        String content() {
            if (text == null) {
                var all = own.without(FREE_KEYS.toArray(String[]::new));
                all = isOnBase() ? all.with(KEPT_BASE, base()) : all;
                text = (usesLaw ? all.with(KEPT_LAW, lawFile()) : all).canonical();
            }
            return text;
        }
    }
}
