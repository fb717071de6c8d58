package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.wording.BillJson;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The output of {@code rate --json}. */
final class JsonRateReport implements RateReport {
    private final JsonGenerator json;

    JsonRateReport(Writer out) {
        json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out);
        json.writeStartObject();
        json.writeArrayPropertyStart("bills");
    }

    @Override
    public void bill(SubscriberNumber subscriber, RatedMonth month) {
        BillJson.write(json, subscriber, month);
    }

    @Override
    public void finish(Summary summary) {
        json.writeEndArray();
        json.writeArrayPropertyStart("held");
        for (var record : summary.held()) {
            json.writeStartObject();
            json.writeStringProperty("id", record.id());
            json.writeStringProperty("subscriber", record.subscriber().toString());
            json.writeStringProperty("tariff", record.tariffId());
            json.writeStringProperty("reason", record.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("rejected");
        for (var row : summary.rejected()) {
            json.writeStartObject();
            json.writeStringProperty("file", row.file().toString());
            json.writeNumberProperty("line", row.rejection().line());
            json.writeStringProperty("column", row.rejection().column());
            json.writeStringProperty("reason", row.rejection().reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberProperty("duplicates", summary.duplicates());
        if (!summary.comparison().isEmpty()) {
            write(summary.comparison());
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void write(List<TariffTotals.Total> comparison) {
        json.writeArrayPropertyStart("comparison");
        for (var total : comparison) {
            json.writeStartObject();
            json.writeStringProperty("subscriber", total.subscriber().toString());
            json.writeStringProperty("tariff", total.tariffId());
            json.writeStringProperty("total", total.amount().toString());
            json.writeNumberProperty("held", total.held());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
