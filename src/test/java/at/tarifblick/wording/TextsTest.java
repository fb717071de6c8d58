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

    @Test
    void everyTextIsGivenAllItsValues() throws IOException {
        var places = places("de");
        var call = Pattern.compile(
                "\\b(?:t|Phrase\\.of|texts\\(\\)\\s*\\.get|texts\\.get)\\(\\s*\"([a-z.-]+)\"|new Refused\\(\\s*\"([a-z-]+)\"");
        try (var files = Files.walk(Path.of("src/main/java"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                var source = Files.readString(file);
                call.matcher(source).results().forEach(found -> {
                    var key = found.group(1) == null ? "refused." + found.group(2) : found.group(1);
                    var rest = withoutBrackets(source.substring(found.end()));
                    if (!rest.endsWith("values") && !rest.stripLeading().startsWith("+")) {
                        long given = rest.chars().filter(sign -> sign == ',').count();
                        assertThat(places.getOrDefault(key, Set.of()))
                                .as("the places of %s in %s", key, file)
                                .allMatch(place -> place.charAt(1) - '0' < given);
                    }
                });
            }
        }
    }

    /** Up to the bracket that closes a call, without what stands in further brackets. */
    private static String withoutBrackets(String source) {
        var outer = new StringBuilder();
        for (int at = 0, depth = 0; depth > 0 || source.charAt(at) != ')'; at++) {
            char sign = source.charAt(at);
            depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
            if (depth == 0) {
                outer.append(sign);
            }
        }
        return outer.toString();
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
