package at.tarifblick.catalog;

import at.tarifblick.catalog.law.Law;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.Faults;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass through a tariff file, under the law of one day. A faulty value is noted and a stand-in takes its place, so that
 * the pass finds all faults; it then yields no tariff.
 */
final class Reading {
    private static final String BY_LAW = "by-law";

    private final Faults faults = new Faults();
    private final Supplier<Law> law;
    private final LocalDate day;
    private final Notation notation;

    Reading(Section tariff, Supplier<Law> law, LocalDate day) {
        this.law = law;
        this.day = day;
        notation = new Notation(
                required(tariff, "vat-percent", value -> value.as(Notation::wholePercent), 20),
                required(tariff, "mb-per-gb", value -> value.oneOf(Map.of("1000", 1000, "1024", 1024)), 1024));
    }

    Faults faults() {
        return faults;
    }

    Notation notation() {
        return notation;
    }

    Law law() {
        return law.get();
    }

    LocalDate day() {
        return day;
    }

    static boolean isByLaw(YamlValue value) {
        return value.is(BY_LAW);
    }

    /** The value as a section, whose unknown keys are faults that stop nothing. */
    Section section(YamlValue value, String... keys) {
        return value instanceof Section section
                ? faults.attempt(() -> section.section(keys)).orElse(section)
                : value.section(keys);
    }

    <T> T required(Section section, String key, Function<YamlValue, T> read, T standIn) {
        return faults.attempt(() -> read.apply(section.get(key))).orElse(standIn);
    }

    <T> Optional<T> find(Section section, String key, Function<YamlValue, T> read) {
        return section.find(key).flatMap(value -> faults.attempt(() -> read.apply(value)));
    }

    <T> @Nullable T optional(Section section, String key, Function<YamlValue, T> read) {
        return find(section, key, read).orElse(null);
    }

    boolean isSet(Section section, String key) {
        return find(section, key, YamlValue::flag).orElse(false);
    }

    /** The sound items of a list; none without the key. */
    <T> List<T> list(Section section, String key, Function<YamlValue, T> item) {
        return find(section, key, value -> list(value, item)).orElse(List.of());
    }

    <T> List<T> list(YamlValue list, Function<YamlValue, T> item) {
        return list.list(value -> faults.attempt(() -> item.apply(value))).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    Money money(YamlValue value) {
        return value.as(notation::money);
    }

    Money money(Section section, String key) {
        return required(section, key, this::money, Money.ZERO);
    }

    int positive(Section section, String key) {
        return required(section, key, YamlValue::positiveCount, 1);
    }

    Label name(Section section) {
        return required(section, "name", Values::label, new Label("", ""));
    }

    Price price(YamlValue value, Item item, boolean atHome) {
        return value.as(text -> new PriceNotation(notation, atHome).parse(text, item));
    }

    /** A list of codes, or a single one. {@code eu} stands for the law's roaming area on the day, but for the countries that are placed elsewhere. */
    List<Country> countries(YamlValue value, Set<String> placed, BiConsumer<Country, YamlValue> each) {
        Function<YamlValue, List<Country>> read = code -> {
            var countries = code.is("eu")
                    ? law().roamingAreaOn(day).stream()
                            .filter(country -> !placed.contains(country.code()))
                            .toList()
                    : List.of(code.is("901") ? Country.ON_BOARD : code.as(Country::new));
            countries.forEach(country -> each.accept(country, code));
            return countries;
        };
        return value instanceof YamlValue.Scalar
                ? read.apply(value)
                : list(value, read).stream().flatMap(List::stream).toList();
    }
}
