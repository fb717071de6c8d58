package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.wording.BillJson;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.TariffWords;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Lines")
@RestController
@RequestMapping("/api/v1/subscriptions/{number}")
class SubscriptionApi {
    record Charges(
            List<ItemisedCharge> charges,
            @JsonProperty("has_more") boolean hasMore) {}

    record ItemisedCharge(
            String id,
            String start,
            @Spelt(Service.class) String service,
            @Spelt(Direction.class) String direction,
            String number,
            String country,
            long seconds,
            long bytes,
            String charge,
            String explanation) {
        static ItemisedCharge of(Statements.Line line, Explanations explanations) {
            var usage = line.usage();
            return new ItemisedCharge(
                    usage.session(),
                    usage.start().toString(),
                    Keywords.of(usage.service()),
                    Keywords.of(usage.direction()),
                    usage.destination().number(),
                    usage.country().code(),
                    usage.seconds(),
                    usage.bytesUp() + usage.bytesDown(),
                    line.charge().amount().toString(),
                    explanations.text(line.charge()));
        }
    }

    private final Subscriptions subscriptions;
    private final Months months;
    private final Statements statements;
    private final Standings standings;

    SubscriptionApi(Subscriptions subscriptions, Months months, Statements statements, Standings standings) {
        this.subscriptions = subscriptions;
        this.months = months;
        this.statements = statements;
        this.standings = standings;
    }

    @Operation(summary = "A line's tariff, allowances, limits, bars, blocks and offers", description = "Scope read.")
    @GetMapping
    LineStanding standing(
            @AuthenticationPrincipal Actor actor,
            @PathVariable String number,
            @RequestParam(defaultValue = "en") String language) {
        return standings.of(actor, standings.idOf(actor, number), Arguments.texts(language));
    }

    @Operation(
            summary = "A month's bill, as rate --json prints one",
            description = "Scope read. The month is written 2025-03.",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "OK",
                            content = @Content(schema = @Schema(implementation = MonthBill.class))))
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
            summary = "A month's itemised charges with their explanations, newest first",
            description = "Scope read. 25 a page, from page 0. Numbers are masked as on the statement.")
    @GetMapping("/months/{month}/charges")
    Charges charges(
            @AuthenticationPrincipal Actor actor,
            @PathVariable String number,
            @PathVariable String month,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "en") String language) {
        if (page < 0) {
            throw Arguments.bad("page counts from 0.");
        }
        var status = months.status(
                subscriptions.get(actor, Arguments.number(number), Arguments.month(month)), Arguments.month(month));
        var explanations = new Explanations(new TariffWords(Arguments.texts(language), status.tariff()));
        var lines = statements.page(actor, status.subscription().id(), status.month(), Statements.Filter.ALL, page);
        return new Charges(
                lines.items().stream()
                        .map(line -> ItemisedCharge.of(line, explanations))
                        .toList(),
                lines.hasMore());
    }
}
