package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The YAML blocks of the manual's page on tariffs. */
public final class Recipes {
    private Recipes() {}

    static String page() {
        try {
            return Files.readString(Path.of("docs/tariffs.md"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each as a whole file: a block without an id goes into the page's first, as the page says. */
    public static List<String> files() {
        var blocks = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(page())
                .results()
                .map(block -> block.group(1))
                .toList();
        return blocks.stream()
                .map(block -> parse(block).find("id").isPresent() ? block : into(blocks.getFirst(), block))
                .toList();
    }

    private static String into(String first, String recipe) {
        return first.lines()
                .filter(line ->
                        parse(recipe).find(line.substring(0, line.indexOf(':'))).isEmpty())
                .collect(Collectors.joining("\n", "", "\n" + recipe));
    }

    public static Section parse(String text) {
        return YamlFile.parse("recipe.yaml", text.getBytes(UTF_8));
    }
}
