package at.tarifblick.catalog;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.yaml.YamlValue;
import java.util.HashMap;
import java.util.Map;

/** The small values that all parts of a tariff file share. */
final class Values {
    private Values() {}

    /** One name for both languages, or {@code {de: …, en: …}}. */
    static Label label(YamlValue value) {
        if (value instanceof YamlValue.Scalar) {
            return new Label(value.text(), value.text());
        }
        var names = value.section("de", "en");
        return new Label(names.get("de").text(), names.get("en").text());
    }

    static String id(YamlValue value) {
        if (!value.text().matches("[a-z0-9][a-z0-9-]{0,59}")) {
            throw value.fault("\"" + value.text() + "\" is not an id; use up to 60 small letters, digits and hyphens");
        }
        return value.text();
    }

    /** Remembers where each key of a list first stood, and refuses it a second time. */
    static final class Once {
        private final Map<Object, String> seen = new HashMap<>();

        <K> K claim(K key, YamlValue at, String what, String where) {
            var earlier = seen.putIfAbsent(key, where + "(line " + at.position().line() + ")");
            if (earlier != null) {
                throw at.fault(what + " already stands " + earlier);
            }
            return key;
        }

        String id(YamlValue value) {
            return claim(Values.id(value), value, "the id " + value.text(), "above ");
        }
    }
}
