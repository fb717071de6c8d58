package at.tarifblick.wording;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Volume;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/** A month's bill as other programs read it, from the command line and the API alike. Amounts are strings. */
public final class BillJson {
    // Written a million times over, so encoded once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString CHARGE = new SerializedString("charge");

    private BillJson() {}

    /** Held records are not part of a bill, and are left out. */
    public static void write(JsonGenerator json, SubscriberNumber subscriber, RatedMonth month) {
        var balance = month.balance();
        var bill = balance.bill();
        json.writeStartObject();
        json.writeStringProperty("subscriber", subscriber.toString());
        json.writeStringProperty("month", balance.terms().month().toString());
        json.writeStringProperty("tariff", balance.terms().tariff().id());
        json.writeStringProperty("total", bill.total().toString());
        json.writeStringProperty("net", bill.net().toString());
        json.writeStringProperty("vat", bill.vat().toString());
        json.writeStringProperty("waived", balance.tally().waived().toString());
        writeLines(json, bill);
        writeLeft(json, balance);
        json.writeArrayPropertyStart("records");
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge) {
                writeRecord(json, entry.usage().id(), charge);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeRecord(JsonGenerator json, String id, Charge charge) {
        json.writeStartObject()
                .writeName(ID)
                .writeString(id)
                .writeName(CHARGE)
                .writeString(charge.amount().toString())
                .writeEndObject();
    }

    private static void writeLines(JsonGenerator json, Bill bill) {
        json.writeArrayPropertyStart("lines");
        for (var line : bill.lines()) {
            json.writeStartObject();
            json.writeStringProperty("kind", Keywords.of(line.kind()));
            if (!line.reference().isEmpty()) {
                json.writeStringProperty("id", line.reference());
            }
            json.writeStringProperty("amount", line.amount().toString());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeLeft(JsonGenerator json, Balance balance) {
        json.writeObjectPropertyStart("left");
        for (var allowance : balance.terms().allowances()) {
            long left = balance.left(allowance);
            switch (allowance) {
                case MINUTES -> json.writeNumberProperty("minutes", left / allowance.unit());
                case SMS -> json.writeNumberProperty("sms", left);
                case DATA ->
                    json.writeStringProperty("data_mb", Volume.inMegabytes(left).toPlainString());
                case EU_DATA ->
                    json.writeStringProperty(
                            "eu_data_mb", Volume.inMegabytes(left).toPlainString());
            }
        }
        json.writeEndObject();
    }
}
