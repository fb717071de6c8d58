package at.tarifblick.api;

import at.tarifblick.rating.month.Bill;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes what {@link at.tarifblick.wording.BillJson} writes, for the OpenAPI document. */
record MonthBill(
        String subscriber,
        String month,
        String tariff,
        String total,
        String net,
        String vat,
        String waived,
        List<BillLine> lines,

        @Schema(
                description =
                        "minutes, sms and minutes_or_sms as numbers; data_mb and eu_data_mb as strings; others under their id")
        Map<String, Object> left,

        List<RecordCharge> records) {
    record BillLine(
            @Spelt(Bill.Kind.class) String kind, @Nullable String id, String amount) {}

    record RecordCharge(String id, String charge) {}
}
