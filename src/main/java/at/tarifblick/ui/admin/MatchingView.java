package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.Previews;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.Matching;
import at.tarifblick.records.table.Glance;
import at.tarifblick.storage.Columns;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets an administrator say what a file's columns are, with the rated result below, and keep that as a format. */
final class MatchingView {
    private static final int CELLS_SHOWN = 3;
    private static final Map<String, String> DATE_PATTERNS =
            Map.of("day-first", "d/M/uuuu[ H:mm[:ss]]", "month-first", "M/d/uuuu[ [h:mm[:ss] a][H:mm[:ss]]]");

    private final Previews previews;
    private final Tariffs tariffs;
    private final Upload upload;
    private final Glance file;
    private final BiConsumer<String, String> save;
    private final Div columns = Blocks.div("matching");
    private final Div details = Blocks.div("matching");
    private final Div result = Blocks.div("stack");
    private Matching matching;

    MatchingView(Previews previews, Tariffs tariffs, Upload upload, Glance file, BiConsumer<String, String> save) {
        this.previews = previews;
        this.tariffs = tariffs;
        this.file = file;
        this.save = save;
        this.upload = upload;
        matching = previews.suggest(upload.delivery().kind(), file, file.seemsHeaded());
    }

    /** Its first choice, the empty one, leaves things as they usually are. */
    static Select<String> choice(String name, List<String> values) {
        return select(
                t("admin.match." + name),
                t("admin.match." + name + ".usual"),
                values,
                value -> name.equals("time-zone") || name.equals("data-unit")
                        ? value
                        : t("admin.match." + name + "." + value));
    }

    Component draw() {
        var headed = new Checkbox(t("admin.match.headed"), file.seemsHeaded());
        headed.addValueChangeListener(change -> {
            matching = previews.suggest(upload.delivery().kind(), file, change.getValue());
            drawColumns();
        });
        drawColumns();
        var name = Fields.text(t("admin.match.name"), 40);
        name.setHelperText(t("admin.match.name-text"));
        return Blocks.div(
                "stack",
                Blocks.paragraph(t("admin.match.lead")),
                headed,
                columns,
                details,
                result,
                new Form(
                        t("admin.match.save"),
                        () -> {
                            requireComplete();
                            save.accept(name.getValue(), matching.profile());
                        },
                        name));
    }

    private void drawColumns() {
        if (upload.delivery().zone() != null) {
            matching.set("time-zone", upload.delivery().zone().getId());
        }
        columns.removeAll();
        for (var column : matching.columns()) {
            var field =
                    select(t("admin.match.column", column), t("admin.match.not-read"), matching.fields(), this::nameOf);
            field.setHelperText(matching.firstCells(column, CELLS_SHOWN).stream()
                    .map(cell -> cell.isEmpty() ? "–" : Columns.fitted(Ibans.maskedIn(cell), 40))
                    .collect(Collectors.joining(" · ")));
            columns.add(bound(field, matching.fieldOf(column), value -> {
                matching.place(column, value);
                drawDetails();
            }));
        }
        drawDetails();
        drawResult();
    }

    /** Asks only what the placed columns leave open. */
    private void drawDetails() {
        details.removeAll();
        var catalog = tariffs.catalog();
        var ids = List.copyOf(catalog.ids());
        Function<String, String> tariffName =
                id -> catalog.versionsOf(id).getLast().name();
        var services = Stream.of(Service.values()).map(Keywords::of).toList();
        for (var word : matching.words(ids::contains)) {
            var label = t("admin.match.word", word.text());
            var field = switch (word.field()) {
                case "tariff" -> select(label, "–", ids, tariffName);
                case "direction" -> select(label, "–", List.of("out", "in"), way -> t("admin.match.direction." + way));
                default ->
                    select(
                            label,
                            "–",
                            matching.isPlaced("direction")
                                    ? services
                                    : Stream.concat(
                                                    services.stream(),
                                                    Stream.of("call", "sms", "mms")
                                                            .map(service -> service + Matching.INCOMING))
                                            .toList(),
                            MatchingView::serviceName);
            };
            details.add(bound(field, matching.translation(word), meaning -> matching.translate(word, meaning)));
        }
        if (isOfUsage()) {
            setting(
                    "service",
                    !matching.isPlaced("service"),
                    select(t("admin.match.service"), "–", services, MatchingView::serviceName));
            setting(
                    "time-unit",
                    matching.isPlaced("seconds") || matching.isPlaced(Matching.QUANTITY),
                    choice("time-unit", List.of("milliseconds", "minutes")));
            setting(
                    "data-unit",
                    Stream.of("bytes_up", "bytes_down", Matching.QUANTITY).anyMatch(matching::isPlaced),
                    choice("data-unit", List.of("kB", "MB", "GB")));
            setting("time-zone", true, choice("time-zone", List.of("UTC")));
        } else {
            setting("tariff", !matching.isPlaced("tariff"), select(t("admin.match.tariff"), "–", ids, tariffName));
        }
        var order = DATE_PATTERNS.keySet().stream().sorted().toList();
        details.add(bound(
                choice("date-order", order),
                order.stream()
                        .filter(key -> matching.setting("date-pattern").equals(DATE_PATTERNS.get(key)))
                        .findFirst()
                        .orElse(""),
                key -> matching.set("date-pattern", DATE_PATTERNS.getOrDefault(key, ""))));
    }

    private void setting(String key, boolean asked, Select<String> field) {
        if (asked) {
            details.add(bound(field, matching.setting(key), value -> matching.set(key, value)));
        }
    }

    private void drawResult() {
        try {
            requireComplete();
            var drafted = new Upload(upload.delivery().in(null).readBy(matching.profile()), upload.file());
            Blocks.replace(result, new PreviewView(tariffs).of(upload.delivery().kind(), drafted.preview(previews)));
        } catch (Refused refused) {
            Blocks.replace(result, Blocks.alert(Level.NEAR, t(refused.cause()), ""));
        }
    }

    private void requireComplete() {
        if (!matching.missing().isEmpty()) {
            throw new Refused("columns-missing", namesOf(matching.missing()));
        }
        if (!matching.doubled().isEmpty()) {
            throw new Refused("columns-doubled", namesOf(matching.doubled()));
        }
    }

    private Select<String> bound(Select<String> field, String value, Consumer<String> change) {
        field.setValue(field.getListDataView().contains(value) ? value : "");
        field.addValueChangeListener(changed -> {
            change.accept(changed.getValue());
            drawResult();
        });
        return field;
    }

    private static Select<String> select(
            String label, String none, List<String> values, Function<String, String> name) {
        return Fields.select(
                label,
                Stream.concat(Stream.of(""), values.stream()).toList(),
                value -> value.isEmpty() ? none : name.apply(value));
    }

    private static String serviceName(String meaning) {
        var service = t("usage.service." + meaning.replace(Matching.INCOMING, ""));
        return meaning.endsWith(Matching.INCOMING) ? t("statement.incoming", service) : service;
    }

    private String namesOf(List<String> fields) {
        return fields.stream().map(this::nameOf).collect(Collectors.joining(", "));
    }

    private String nameOf(String field) {
        return t((isOfUsage() ? "admin.match.field." : "common.column.") + field.replace('_', '-'));
    }

    private boolean isOfUsage() {
        return upload.delivery().kind() == FileKind.USAGE;
    }
}
