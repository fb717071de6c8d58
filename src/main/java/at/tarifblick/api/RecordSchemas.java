package at.tarifblick.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.keyword.Keywords;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells the OpenAPI document what our records' types say: a field is required unless it is nullable, and a keyword has its choices. */
@Component
class RecordSchemas implements ModelConverter {
    @Override
    @SuppressWarnings("rawtypes") // The library's signature.
    public @Nullable Schema resolve(AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (schema != null && raw.isRecord()) {
            Schema<?> model = schema.get$ref() == null
                    ? schema
                    : context.getDefinedModels().get(raw.getSimpleName());
            if (model != null && model.getProperties() != null) {
                Stream.of(raw.getRecordComponents()).forEach(component -> describe(model, component));
                model.getProperties()
                        .keySet()
                        .retainAll(Stream.of(raw.getRecordComponents())
                                .map(RecordSchemas::nameOf)
                                .toList());
            }
        }
        return schema;
    }

    @SuppressWarnings("unchecked") // The library's schemas are raw.
    static void list(Schema<?> schema, Spelt keywords) {
        ((Schema<Object>) requireNonNullElse(schema.getItems(), schema))
                .setEnum(new ArrayList<>(Stream.of(keywords.value().getEnumConstants())
                        .map(Keywords::of)
                        .toList()));
    }

    private static void describe(Schema<?> model, RecordComponent component) {
        var name = nameOf(component);
        Schema<?> field = requireNonNull(model.getProperties().get(name), name);
        var json = component.getAccessor().getAnnotation(JsonProperty.class);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (nullable) {
            field.addType("null");
        }
        if ((!nullable || (json != null && json.required()))
                && !requireNonNullElse(model.getRequired(), List.<String>of()).contains(name)) {
            model.addRequiredItem(name);
        }
        Optional.ofNullable(component.getAnnotation(Spelt.class)).ifPresent(keywords -> list(field, keywords));
    }

    private static String nameOf(RecordComponent component) {
        var json = component.getAccessor().getAnnotation(JsonProperty.class);
        return json == null || json.value().isEmpty() ? component.getName() : json.value();
    }
}
