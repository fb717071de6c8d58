package at.tarifblick.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import at.tarifblick.Sheets;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.YamlFile;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final JsonNode ROOT = SchemaKeys.ROOT;
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(TariffFiles.schema(), InputFormat.JSON);
    private static final String HEAD = "id: own\nbased-on: austria\nvalid-from: 2026-01-01\nname: Own\nbrand: Own\n";

    /** A place in a file, as the YAML around it, and the schema's keys there. */
    private record Place(String around, JsonNode keys) {}

    static Stream<String> files() throws IOException {
        var texts = new ArrayList<>(Recipes.files());
        for (var folder : List.of("src/main/resources/tariffs", Sheets.SAMPLES_FOLDER)) {
            for (var file : YamlFile.in(Path.of(folder))) {
                if (!file.endsWith("index.yaml")) {
                    texts.add(Files.readString(file));
                }
            }
        }
        // The base is no tariff until a file names it.
        texts.add(HEAD + Files.readString(Path.of("src/main/resources/law/austria.yaml")));
        return texts.stream();
    }

    @ParameterizedTest(name = "file {index}")
    @MethodSource("files")
    void everyShippedFileSampleAndRecipeValidates(String file) {
        assertThat(complaints(file)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "valid-until: drop\nservice-numbers: Drop\ndata-limits: {personal-then-kbit: drop}",
                "international: {eu: drop, 2: {countries: NO, call: None, sms: max 0,10, name: 2}}",
                "international: [{zone: 1, all-others: \"true\", networks: [+870], call: FREE, sms: 0}]",
                "numbers: [{numbers: [0810, 0711, 120, +808], call: € 0,5 per call, included: All}]",
                "mb-per-gb: \"1000\"\nvat-percent: 10\nvalid-until: 1. 3. 2027\nprefixes: {+38649: XK, +47 9: NO}",
                "roaming: {eu-data: [{from: 2026-01-01, limit: unlimited, surcharge: by-law}], fair-use: {sms: by-law}}",
                "speeds: {down-kbit: 1 Gbit/s, up-kbit: 50 Mbit/s}\nroaming: {eu-data: none, fair-use: none}",
                "add-ons: [{id: 5, data: 1,5 GB, monthly: EUR 3}, {id: all, sms: Unbegrenzt, monthly: 1}]",
                "roaming: {eu-data: [{from: 2026-01-01, limit-mb: 30.000, surcharge: 1 per GB in kB steps}]}"
            })
    void whatTheReaderTakesIsNotFlagged(String lines) {
        var file = HEAD + "fees: {monthly: 9,90}\nincluded: {minutes: unlimited, sms: unlimited, data: unlimited}\n"
                + lines;

        assertThat(TariffFiles.draft(Recipes.parse(file), List.of()).id()).isEqualTo("own");
        assertThat(complaints(file)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fees: {montly: 5}",
                "fees: {monthly: ten}",
                "valid-until: soon",
                "roaming: {zones: {world: {data: none}}}",
                "passes: [{id: trip, data: 1 GB, days: 1}]",
                "international: {near: {countries: [Schweiz]}}"
            })
    void aSlipIsFlagged(String line) {
        assertThat(complaints(HEAD + line)).isNotEmpty();
    }

    @Test
    void aFileWithoutABaseMustBeWhole() {
        assertThat(complaints(HEAD.replace("based-on: austria\n", ""))).anyMatch(text -> text.contains("vat-percent"));
    }

    @Test
    void atEveryPlaceTheSchemaHasTheKeysThatTheReaderNames() {
        var places = places(ROOT, "%s").toList();

        assertThat(places).filteredOn(place -> !place.keys().isEmpty()).hasSizeGreaterThan(40);
        assertThat(places)
                .allSatisfy(place -> assertThat(keysOfReader(place.around()))
                        .as(place.around())
                        .containsExactlyInAnyOrderElementsOf(place.keys().propertyNames()));
    }

    @Test
    void everyKeyIsDescribedInTheSchemaAndNamedInTheManual() {
        var page = Recipes.page();

        places(ROOT, "%s").flatMap(place -> place.keys().properties().stream()).forEach(key -> {
            assertThat(key.getValue().path("description").asString(""))
                    .as(key.getKey())
                    .isNotBlank();
            assertThat(page).containsPattern("[`.{ ]" + key.getKey() + "[`:]");
        });
    }

    /** Plain values count too, so that a section which the schema lacks is noticed. */
    private static Stream<Place> places(JsonNode schema, String around) {
        var forms = SchemaKeys.forms(schema).toList();
        var keys = forms.stream()
                .filter(form -> form.has("properties"))
                .findFirst()
                .orElse(schema)
                .path("properties");
        var below = forms.stream()
                .flatMap(form -> Stream.concat(
                        form.path("properties").properties().stream()
                                .flatMap(key -> places(key.getValue(), around.formatted("{" + key.getKey() + ": %s}"))),
                        Map.of("items", "[%s]", "additionalProperties", "{any: %s}").entrySet().stream()
                                .filter(inner -> form.path(inner.getKey()).isObject())
                                .flatMap(inner ->
                                        places(form.get(inner.getKey()), around.formatted(inner.getValue())))));
        return Stream.concat(Stream.of(new Place(around, keys)), below);
    }

    private static List<String> keysOfReader(String around) {
        var file = Recipes.parse(around.formatted("{strange: 1}")).over(Recipes.parse(HEAD));
        var fault = catchThrowable(() -> TariffFiles.draft(file, List.of()));
        assertThat(fault).as(around).isInstanceOf(FileFault.class);
        return Pattern.compile("unknown key \"strange\"; the keys here are (.*)")
                .matcher(fault.getMessage())
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(", ")))
                .toList();
    }

    /** Under YAML 1.2 and under 1.1, which has dates and octal numbers and takes NO for false. */
    private static List<String> complaints(String file) {
        var modern = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
        return Stream.<Object>of(modern.loadFromString(file), new Yaml().load(file))
                .flatMap(yaml -> SCHEMA.validate(JSON.writeValueAsString(asJson(yaml)), InputFormat.JSON).stream())
                .map(Object::toString)
                .toList();
    }

    private static Object asJson(Object yaml) {
        return switch (yaml) {
            case Map<?, ?> map -> {
                var json = new LinkedHashMap<String, Object>();
                map.forEach((key, value) -> json.put(key.toString(), value == null ? null : asJson(value)));
                yield json;
            }
            case List<?> list -> list.stream().map(SchemaTest::asJson).toList();
            case Date date -> date.toInstant().toString().substring(0, 10);
            default -> yaml;
        };
    }
}
