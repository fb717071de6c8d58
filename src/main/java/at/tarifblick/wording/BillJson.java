package at.tarifblick.wording;

import static java.util.Objects.requireNonNull;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import java.util.HashMap;
import java.util.LinkedHashMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/** A month's bill as other programs read it, from the command line and the API alike. Amounts are strings. */
public final class BillJson {
    // Written a million times over, so encoded once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString CHARGE = new SerializedString("charge");

    private BillJson() {}

    /** Held records are not part of a bill, and are left out. The pieces of a session are one record. */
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
        var sessions = new HashMap<String, Amount>();
        for (var entry : month.entries()) {
            if (entry.usage().piece() != null && entry.outcome() instanceof Charge charge) {
                sessions.merge(entry.usage().session(), charge.amount(), Amount::plus);
            }
        }
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge) {
                var amount = entry.usage().piece() == null
                        ? charge.amount()
                        : sessions.remove(entry.usage().session());
                if (amount != null) {
                    writeRecord(json, entry.usage().session(), amount);
                }
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeRecord(JsonGenerator json, String id, Amount charge) {
        json.writeStartObject()
                .writeName(ID)
                .writeString(id)
                .writeName(CHARGE)
                .writeString(charge.toString())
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

    /** What is unlimited is left out, and so is the rest of a started GB. */
    private static void writeLeft(JsonGenerator json, Balance balance) {
        json.writeObjectPropertyStart("left");
        var left = new LinkedHashMap<String, Long>();
        var kinds = new HashMap<String, Allowance>();
        for (var stock : balance.terms().stocks()) {
            var name = (stock.isDataAtHome() ? Allowance.DATA.id() : stock.id()).replace('-', '_');
            kinds.put(name, stock.allowance());
            var standing = balance.standing(stock, balance.terms().lastInstant());
            left.merge(
                    name,
                    standing.isUnlimited()
                            ? Quota.UNLIMITED
                            : standing.shares().stream()
                                    .filter(share -> share.bucket().source() != Source.STARTED)
                                    .mapToLong(Standing.Share::left)
                                    .sum(),
                    (one, other) -> Math.min(Quota.UNLIMITED, one + other));
        }
        left.values().removeIf(quantity -> quantity == Quota.UNLIMITED);
        left.forEach((name, quantity) -> {
            var kind = requireNonNull(kinds.get(name));
            if (kind.measure() == Measure.VOLUME) {
                json.writeStringProperty(
                        name + "_mb", Volume.inMegabytes(quantity).toPlainString());
            } else {
                json.writeNumberProperty(name, quantity / kind.unit());
            }
        });
        json.writeEndObject();
    }
}
