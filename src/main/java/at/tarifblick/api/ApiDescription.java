package at.tarifblick.api;

import static java.util.Objects.requireNonNull;

import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.CorrectionJson;
import at.tarifblick.records.UsageFormat;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.method.HandlerMethod;

/** What the OpenAPI document cannot read from the routes' signatures: errors, headers, files and corrections. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Tarifblick",
                        version = "1",
                        description =
                                "Amounts are strings in euros. In a path, a number has no plus. Errors are RFC 9457 problem documents."),
        security = @SecurityRequirement(name = "token"))
@SecurityScheme(name = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
class ApiDescription {

    @Bean
    OperationCustomizer routes() {
        return (operation, route) -> {
            operation
                    .getResponses()
                    .addApiResponse(
                            "4XX",
                            problem(
                                    "400 a malformed request, 401 no valid token, 403 another scope, 404 unknown, 413 too large, 422 refused by a rule"))
                    .addApiResponse(
                            "5XX",
                            problem(
                                    "503 busy or without its database, 507 no room on the disk. Sending the request again is safe"));
            if (route.hasMethodAnnotation(Once.class) || route.getBeanType().isAnnotationPresent(Once.class)) {
                operation.addParametersItem(new HeaderParameter()
                        .name(FirstAnswers.HEADER)
                        .schema(typed("string"))
                        .description("The same key again gives the first answer, for seven days"));
            }
            var sent = route.getMethodAnnotation(Sends.class);
            if (sent != null) {
                operation
                        .getResponses()
                        .addApiResponse(
                                "200",
                                new ApiResponse()
                                        .description("OK")
                                        .content(new Content()
                                                .addMediaType(
                                                        sent.value(),
                                                        new MediaType()
                                                                .schema(typed("string")
                                                                        .format("binary")))));
            }
            listKeywords(operation, route);
            describeBody(operation, route);
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer schemas() {
        return document -> {
            var usage = typed("object");
            usage.setRequired(List.of("subscriber", "start", "service"));
            usage.setDescription("A row of the usage file. Quantities may be numbers too");
            UsageFormat.ALL_FIELDS.forEach(field -> usage.addProperty(field, typed("string")));
            usage.addProperty(
                    "radius_time",
                    typed("string")
                            .description(
                                    "Makes the row a RADIUS gateway's report, whose time is that of the gateway or of the server"));
            document.getComponents()
                    .addSchemas(
                            "Problem",
                            typed("object")
                                    .addProperty("title", typed("string"))
                                    .addProperty("status", typed("integer"))
                                    .addProperty("detail", typed("string"))
                                    .addProperty("instance", typed("string"))
                                    .addProperty("before_it", named("ImportAnswer")))
                    .addSchemas("UsageRow", usage)
                    .addSchemas("LineCorrection", correction(Correction.OfLine.class))
                    .addSchemas("WideCorrection", correction(Correction.Wide.class));
        };
    }

    private static void listKeywords(Operation operation, HandlerMethod route) {
        for (var parameter : route.getMethod().getParameters()) {
            var keywords = parameter.getAnnotation(Spelt.class);
            if (keywords != null) {
                operation.getParameters().stream()
                        .filter(each -> each.getName().equals(parameter.getName()))
                        .forEach(each -> RecordSchemas.list(each.getSchema(), keywords));
            }
        }
    }

    private static void describeBody(Operation operation, HandlerMethod route) {
        var name = route.getMethod().getName();
        var content = new Content();
        if (route.getBeanType() == IntakeApi.class || name.equals("statement")) {
            for (var type :
                    requireNonNull(route.getMethodAnnotation(PostMapping.class)).consumes()) {
                content.addMediaType(
                        type,
                        new MediaType()
                                .schema(
                                        type.endsWith("json")
                                                ? typed("array").items(named("UsageRow"))
                                                : type.startsWith("text/")
                                                        ? typed("string")
                                                        : typed("string").format("binary")));
            }
        } else if (name.equals("correct") || name.equals("correctLine")) {
            content.addMediaType(
                    "application/json",
                    new MediaType().schema(named(name.equals("correct") ? "WideCorrection" : "LineCorrection")));
        }
        if (!content.isEmpty()) {
            operation.setRequestBody(new RequestBody().required(true).content(content));
        }
    }

    /** One object with the fields of all kinds, as generators make little of alternatives. */
    private static Schema<?> correction(Class<? extends Correction> family) {
        var schema = typed("object");
        schema.setRequired(List.of("kind"));
        var kind = typed("string");
        schema.addProperty("kind", kind)
                .addProperty("reason", typed("string"))
                .addProperty("preview", typed("boolean"))
                .addProperty("shown", named("Shown"));
        var text = new StringBuilder("A reason is required unless it is a preview. The fields of each kind:\n");
        for (var type : family.getPermittedSubclasses()) {
            kind.addEnumItemObject(Correction.kindOf(type));
            text.append("\n- ").append(Correction.kindOf(type)).append(':');
            for (var field : type.getRecordComponents()) {
                var name = CorrectionJson.nameOf(field);
                text.append(' ')
                        .append(name)
                        .append(field.getAnnotatedType().isAnnotationPresent(Nullable.class) ? "?" : "");
                schema.addProperty(
                        name,
                        field.getType() == long.class || field.getType() == Long.class
                                ? typed("integer").format("int64")
                                : typed("string"));
            }
        }
        return schema.description(text.toString());
    }

    private static ApiResponse problem(String description) {
        return new ApiResponse()
                .description(description)
                .content(new Content()
                        .addMediaType("application/problem+json", new MediaType().schema(named("Problem"))));
    }

    private static Schema<Object> typed(String type) {
        var schema = new Schema<Object>();
        schema.addType(type);
        return schema;
    }

    private static Schema<?> named(String name) {
        return new Schema<>().$ref(name);
    }
}
