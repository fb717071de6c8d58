package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.corrections.Correction;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.ui.components.CorrectionDialog.Choice;
import at.tarifblick.ui.components.Fields;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;

/** What staff can correct of one record. */
final class RecordChoices {
    private RecordChoices() {}

    static List<Choice> of(Usage usage) {
        var id = usage.id();
        var strike = Choice.of("void-record", () -> new Correction.VoidRecord(id));
        var seconds = quantity("correction.seconds", usage.seconds());
        var up = quantity("correction.bytes-up", usage.bytesUp());
        var down = quantity("correction.bytes-down", usage.bytesDown());
        if (usage.piece() != null) {
            return List.of(strike);
        }
        return switch (usage.service().measure()) {
            case COUNT -> List.of(strike);
            case TIME ->
                List.of(
                        strike,
                        Choice.of(
                                "replace-record",
                                () -> new Correction.ReplaceRecord(id, read(seconds), null, null),
                                seconds));
            case VOLUME ->
                List.of(
                        strike,
                        Choice.of(
                                "replace-record",
                                () -> new Correction.ReplaceRecord(id, null, read(up), read(down)),
                                up,
                                down));
        };
    }

    private static TextField quantity(String key, long value) {
        var field = Fields.text(t(key), 15);
        field.setValue(Long.toString(value));
        return field;
    }

    private static long read(TextField field) {
        if (!field.getValue().strip().matches("\\d{1,15}")) {
            throw new Refused("not-a-quantity");
        }
        return Long.parseLong(field.getValue().strip());
    }
}
