package at.tarifblick.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final Path FOLDER = Path.of("src/main/resources/texts");

    @Test
    void bothLanguagesHaveTheSameKeysWithTheSameValues() throws IOException {
        assertThat(places("de")).isNotEmpty().isEqualTo(places("en"));
    }

    @Test
    void everyKeyInTheSourceHasItsText() throws IOException {
        var keys = places("de").keySet();
        var areas = keys.stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        var used = Pattern.compile(
                "\"((?:" + areas + ")\\.[a-z.-]+)\"|new (?:Refused\\(|Declined\\(\"\\w+\", )\"([a-z-]+)\"");
        try (var files = Files.walk(Path.of("src/main/java"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                used.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1) == null ? "refused." + found.group(2) : found.group(1))
                        .forEach(key ->
                                assertThat(keys).as("%s in %s", key, file).anyMatch(known -> known.startsWith(key)));
            }
        }
    }

    /** Each key with the numbers of the values that its text takes. */
    private static Map<String, Set<String>> places(String language) throws IOException {
        var places = new TreeMap<String, Set<String>>();
        try (var files = Files.newDirectoryStream(FOLDER, "*_" + language + ".properties")) {
            for (var file : files) {
                var texts = new Properties();
                texts.load(new StringReader(Files.readString(file)));
                texts.stringPropertyNames()
                        .forEach(key -> places.put(
                                key,
                                Pattern.compile("\\{\\d}")
                                        .matcher(texts.getProperty(key))
                                        .results()
                                        .map(MatchResult::group)
                                        .collect(Collectors.toSet())));
            }
        }
        return places;
    }
}
