package at.tarifblick.corrections;

import at.tarifblick.access.Refused;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes corrections, for the API and for those that wait. */
public final class CorrectionJson {
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .build();

    private CorrectionJson() {}

    static String write(Correction correction) {
        ObjectNode fields = JSON.valueToTree(correction);
        return fields.put("kind", Correction.kindOf(correction.getClass())).toString();
    }

    static Correction.OfLine read(String json) {
        return read(Correction.OfLine.class, (ObjectNode) JSON.readTree(json));
    }

    public static String nameOf(RecordComponent field) {
        return field.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    /** Refuses an unknown kind or field, and a field that is missing or cannot be read. */
    public static <C extends Correction> C read(Class<C> family, ObjectNode json) {
        var fields = json.deepCopy();
        var kind = fields.path("kind").asString("");
        fields.remove("kind");
        var kinds = Stream.of(family.getPermittedSubclasses())
                .collect(Collectors.toMap(Correction::kindOf, type -> type, (one, other) -> one, TreeMap::new));
        var type = kinds.get(kind);
        if (type == null) {
            throw new Refused("correction-kind", String.join(", ", kinds.keySet()));
        }
        for (var component : type.getRecordComponents()) {
            var name = nameOf(component);
            if (!fields.hasNonNull(name) && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                throw new Refused("correction-field", name, kind);
            }
            if (fields.path(name).isString() && fields.path(name).asString().isBlank()) {
                throw new Refused("correction-field", name, kind);
            }
        }
        try {
            return family.cast(JSON.treeToValue(fields, type));
        } catch (JacksonException unreadable) {
            throw new Refused(
                    "correction-field",
                    unreadable.getPath().isEmpty()
                            ? "kind"
                            : unreadable.getPath().getLast().getPropertyName(),
                    kind);
        }
    }
}
