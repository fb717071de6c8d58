package at.tarifblick.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Reads a YAML file into sections. It builds no objects of the file's choosing. */
public final class YamlFile {
    private static final int MOST_VALUES = 200_000;
    private static final int DEEPEST = 30;
    private static final char NO_BREAK_SPACE = '\u00a0';

    /** What Windows-1252 makes of UTF-8's byte-order mark, euro sign and accented letters. */
    private static final Pattern UTF_8_MISREAD = Pattern.compile("^ï»¿|â‚¬|Ã[\\u00a0-\\u00bf„–œŸ]");

    private final String name;
    private final Faults repeats;
    private int values;

    private YamlFile(String name, Faults repeats) {
        this.name = name;
        this.repeats = repeats;
    }

    public static Section read(Path file) {
        return parse(file.toString(), bytesOf(file));
    }

    /** Notes the file's faults. A key that stands twice keeps its first value, so that the rest can be checked. */
    public static Optional<Section> read(Path file, Faults faults) {
        return faults.attempt(() -> parse(file.toString(), bytesOf(file), faults));
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new FileFault(file.toString(), "the file cannot be read", e);
        }
    }

    /** A file that ships inside the product. */
    public static Section resource(String path) {
        return parse(path, resourceBytes(path));
    }

    public static byte[] resourceBytes(String path) {
        try (var in = requireNonNull(YamlFile.class.getResourceAsStream("/" + path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes UTF-8, Windows-1252, or UTF-16 with a byte-order mark. */
    public static Section parse(String name, byte[] content) {
        var repeats = new Faults();
        var section = parse(name, content, repeats);
        repeats.throwIfAny();
        return section;
    }

    private static Section parse(String name, byte[] content, Faults repeats) {
        try {
            var root = composed(decoded(name, content));
            if (root instanceof MappingNode mapping) {
                return new YamlFile(name, repeats).section(mapping, 1, 0);
            }
            throw new FileFault(name, 1, "expected lines of the form \"key: value\"");
        } catch (MarkedYAMLException e) {
            throw new FileFault(name, e.getProblemMark().getLine() + 1, "this is not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw new FileFault(name, String.valueOf(e.getMessage()), e);
        }
    }

    /** Text from a web page has no-break spaces where YAML needs plain ones. A file that is valid with them keeps them. */
    private static @Nullable Node composed(String text) {
        try {
            return new Yaml(new LoaderOptions()).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            if (text.indexOf(NO_BREAK_SPACE) < 0) {
                throw e;
            }
            return composed(text.replace(NO_BREAK_SPACE, ' '));
        }
    }

    private static String decoded(String name, byte[] content) {
        try (var unicode = new UnicodeReader(new ByteArrayInputStream(content))) {
            var text = new StringWriter();
            unicode.transferTo(text);
            return text.toString();
        } catch (IOException notUnicode) {
            var text = new String(content, Charset.forName("windows-1252"));
            if (UTF_8_MISREAD.matcher(text).find()) {
                var lenient = new String(content, UTF_8);
                int line = (int) lenient.substring(0, lenient.indexOf('\uFFFD') + 1)
                        .lines()
                        .count();
                throw new FileFault(name, line, "the file is in UTF-8, but a character here is not; type it again");
            }
            return text;
        }
    }

    /** A section stands at the line of its key, where a reader looks for what is missing in it. */
    private YamlValue convert(Node node, int keyLine, int depth) {
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw positionOf(node).fault("the file is too large or too deeply nested");
        }
        return switch (node) {
            case MappingNode mapping -> section(mapping, keyLine, depth);
            case SequenceNode list ->
                new YamlValue.Sequence(
                        new Position(name, keyLine),
                        list.getValue().stream()
                                .map(item -> convert(item, positionOf(item).line(), depth + 1))
                                .toList());
            case ScalarNode scalar -> new YamlValue.Scalar(positionOf(node), scalar.getValue());
            default -> throw positionOf(node).fault("expected a value, a list or keys");
        };
    }

    private Section section(MappingNode mapping, int line, int depth) {
        var entries = new LinkedHashMap<String, Section.Entry>();
        for (var tuple :
                mapping.getFlowStyle() == FlowStyle.FLOW ? withDecimalCommas(mapping.getValue()) : mapping.getValue()) {
            var position = positionOf(tuple.getKeyNode());
            var key = convert(tuple.getKeyNode(), position.line(), depth + 1).text();
            var entry = new Section.Entry(position, convert(tuple.getValueNode(), position.line(), depth + 1));
            if (entries.putIfAbsent(key, entry) != null) {
                repeats.add(position.fault("the key \"" + key + "\" stands twice"));
            }
        }
        return new Section(new Position(name, line), entries);
    }

    /** Within braces, YAML reads {@code sms: 0,039} as the value 0 and a key 039 without a value. */
    private static List<NodeTuple> withDecimalCommas(List<NodeTuple> tuples) {
        var joined = new ArrayList<NodeTuple>();
        for (var tuple : tuples) {
            if (!joined.isEmpty()
                    && joined.getLast().getValueNode() instanceof ScalarNode before
                    && tuple.getKeyNode() instanceof ScalarNode after
                    && tuple.getValueNode() instanceof ScalarNode none
                    && none.getValue().isEmpty()
                    && after.getStartMark().getIndex() == before.getEndMark().getIndex() + 1
                    && before.getValue().matches(".*\\d")
                    && after.getValue().matches("\\d.*")) {
                joined.add(new NodeTuple(
                        joined.removeLast().getKeyNode(),
                        new ScalarNode(
                                before.getTag(),
                                before.getValue() + "," + after.getValue(),
                                before.getStartMark(),
                                after.getEndMark(),
                                before.getScalarStyle())));
            } else {
                joined.add(tuple);
            }
        }
        return joined;
    }

    private Position positionOf(Node node) {
        return new Position(name, node.getStartMark().getLine() + 1);
    }

    /** The YAML files of a folder, by name; none if it does not exist. */
    public static List<Path> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new FileFault(folder.toString(), "the folder cannot be read", e);
        }
    }
}
