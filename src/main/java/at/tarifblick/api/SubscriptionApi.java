package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.control.Authorisations;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Use;
import at.tarifblick.records.UsageKind;
import at.tarifblick.records.table.CellText;
import at.tarifblick.wording.BillJson;
import io.swagger.v3.oas.annotations.Operation;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/subscriptions/{number}")
class SubscriptionApi {
    record Intent(
            @Nullable String service,
            @Nullable String direction,
            @Nullable String number,
            @Nullable String country) {
        Use use() {
            var fields = Map.of(
                    "service",
                    orEmpty(service),
                    "direction",
                    orEmpty(direction),
                    "number",
                    orEmpty(number),
                    "country",
                    orEmpty(country));
            var kind = UsageKind.readIntended(column -> CellText.clean(column, fields.getOrDefault(column, "")));
            return Use.first(kind.service(), kind.direction(), kind.destination(), kind.country());
        }

        private static String orEmpty(@Nullable String text) {
            return requireNonNullElse(text, "");
        }
    }

    record Authorisation(boolean allowed, String reason) {}

    private final Months months;
    private final Authorisations authorisations;

    SubscriptionApi(Months months, Authorisations authorisations) {

        this.months = months;
        this.authorisations = authorisations;
    }

    @Operation(
            summary = "A month's bill, as rate --json prints one",
            description = "Scope read. The number has no plus; the month is written 2025-03.")
    @GetMapping(path = "/months/{month}", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] month(@AuthenticationPrincipal Actor actor, @PathVariable String number, @PathVariable String month) {
        var rated = months.snapshot(actor, Arguments.number(number), Arguments.month(month));
        var out = new ByteArrayOutputStream();
        try (var json = JsonMapper.shared().createGenerator(out)) {
            BillJson.write(json, Arguments.number(number), rated);
        }
        return out.toByteArray();
    }

    @Operation(
            summary = "Whether a use may start now",
            description = "Scope authorisations. It counts the first increment, and stores nothing."
                    + " An emergency call is always allowed, even without a subscription or a readable country.")
    @PostMapping("/authorisations")
    Authorisation authorise(
            @AuthenticationPrincipal Actor actor, @PathVariable String number, @RequestBody Intent intent) {
        var use = intent.use();
        // An emergency call waits for no database connection, and may come from any number.
        var verdict =
                Gate.isEmergency(use) ? Verdict.ALLOWED : authorisations.check(actor, Arguments.number(number), use);
        return new Authorisation(verdict.isAllowed(), Keywords.of(verdict));
    }
}
