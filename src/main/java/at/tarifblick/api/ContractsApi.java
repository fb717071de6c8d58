package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.table.CellText;
import at.tarifblick.records.table.Cells;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the hotline does to contracts. */
@Tag(name = "Contracts")
@RestController
@RequestMapping("/api/v1")
class ContractsApi {
    /** A row of the customer file. A known customer needs no name. */
    record NewContract(
            String customer,
            @Nullable String name,
            @Nullable String email,
            @Nullable String street,
            @Nullable String postcode,
            @Nullable String city,
            String number,
            String tariff,
            String start,
            @Nullable String discount,
            @JsonProperty("vat_id") @Nullable String vatId,
            @Nullable String language,
            @JsonProperty("billed_from") @Nullable String billedFrom,
            @Nullable String iban,
            @Nullable String mandate,
            @JsonProperty("mandate_signed") @Nullable String mandateSigned,
            @Nullable String imsi,
            @Nullable String end,
            @Nullable String bars,
            @JsonProperty("data_limit_at_home") @Nullable String dataLimitAtHome,
            @JsonProperty("data_limit_abroad") @Nullable String dataLimitAbroad,
            @JsonProperty("personal_limit") @Nullable String personalLimit,
            @JsonProperty("monthly_fee") @Nullable String monthlyFee,
            @JsonProperty("monthly_fee_from") @Nullable String monthlyFeeFrom,
            @Nullable String country,
            @Schema(description = "yes or no") @Nullable String paper,
            @Nullable String bic,
            @JsonProperty("carried_over_mb") @Nullable String carriedOverMb,

            @Nullable String reason)
            implements Exact {}

    record TariffOrder(
            String tariff,

            @Schema(description = "The cost that the subscriber agreed to. Another is refused") @Nullable
            String cost,

            @Nullable String reason)
            implements Exact {}

    record ContractEnd(
            @Schema(description = "null lets the contract go on")
            @JsonProperty(value = "last_day", required = true)
            @Nullable
            String lastDay,

            @Nullable String reason)
            implements Exact {}

    record FeeOrder(String id, @Nullable String reason) implements Exact {}

    private final Enrolment enrolment;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Contracts contracts;
    private final TariffChanges changes;
    private final Corrections corrections;
    private final Standings standings;
    private final FirstAnswers answers;

    ContractsApi(
            Enrolment enrolment,
            Subscriptions subscriptions,
            Customers customers,
            Contracts contracts,
            TariffChanges changes,
            Corrections corrections,
            Standings standings,
            FirstAnswers answers) {
        this.enrolment = enrolment;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.contracts = contracts;
        this.changes = changes;
        this.corrections = corrections;
        this.standings = standings;
        this.answers = answers;
    }

    @Operation(
            summary = "Creates a contract, and its customer if that is new",
            description = "Scope contracts. The same contract again changes nothing.")
    @Once
    @PostMapping("/subscriptions")
    LineStanding createContract(@AuthenticationPrincipal Actor caller, @RequestBody NewContract contract) {
        var actor = Arguments.acting(caller, contract.reason());
        var given = cellsOf(contract);
        var row = CustomerFile.row(
                column -> column.equals("name") && given.text(column).isEmpty()
                        ? storedName(actor, given.text("customer"))
                        : given.text(column));
        return answers.once(
                actor,
                contract,
                LineStanding.class,
                () -> standings.of(actor, enrolment.enrol(actor, row).subscriptionId()));
    }

    @Operation(
            summary = "Orders one of the line's tariff changes, from the next month",
            description = "Scope contracts.")
    @Once
    @PostMapping("/subscriptions/{number}/tariff-change")
    LineStanding changeTariff(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @RequestBody TariffOrder order) {
        var target = Arguments.required("tariff", order.tariff());
        return act(caller, order.reason(), number, order, (actor, line) -> {
            var change = choice(
                    target, changes.options(line), option -> option.target().id());
            if (order.cost() != null && !Arguments.euros("cost", order.cost()).equals(change.cost())) {
                throw new Refused("other-price", change.cost(), Money.of(order.cost()));
            }
            changes.order(actor, line.id(), change);
        });
    }

    @Operation(
            summary = "Sets or removes a contract's last day",
            description = "Scope contracts. As at the hotline, the minimum term is not enforced.")
    @Once
    @PutMapping("/subscriptions/{number}/end")
    LineStanding endContract(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @RequestBody ContractEnd end) {
        Correction.OfLine correction = end.lastDay() == null
                ? new Correction.Reopen()
                : new Correction.End(Arguments.day("last_day", end.lastDay()));
        return act(
                caller,
                requireNonNullElse(end.reason(), caller.name()),
                number,
                end,
                (actor, line) -> corrections.apply(actor, line.id(), correction));
    }

    @Operation(summary = "Charges one of the tariff's one-off fees", description = "Scope contracts.")
    @Once
    @PostMapping("/subscriptions/{number}/fees")
    LineStanding chargeFee(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @RequestBody FeeOrder order) {
        var id = Arguments.required("id", order.id());
        return act(
                caller,
                order.reason(),
                number,
                order,
                (actor, line) -> contracts.chargeFee(
                        actor,
                        line.id(),
                        choice(id, contracts.tariffOf(line).fees().oneOff(), Fees.OneOff::id)
                                .id()));
    }

    private LineStanding act(
            Actor caller, @Nullable String reason, String number, Object body, BiConsumer<Actor, Subscription> change) {
        var actor = Arguments.acting(caller, reason);
        return answers.once(actor, body, LineStanding.class, () -> {
            var line = subscriptions.get(actor, Arguments.number(number));
            change.accept(actor, line);
            return standings.of(actor, line.id());
        });
    }

    private String storedName(Actor actor, String customer) {
        try {
            return customers.get(actor, customer).contact().name();
        } catch (Unavailable isNew) {
            return "";
        }
    }

    private static <T> T choice(String id, List<T> choices, Function<T, String> idOf) {
        return choices.stream()
                .filter(each -> idOf.apply(each).equals(id))
                .findFirst()
                .orElseThrow(() -> new Refused(
                        "no-such-choice",
                        id,
                        choices.isEmpty() ? "–" : choices.stream().map(idOf).collect(Collectors.joining(", "))));
    }

    /** The fields of a body, as if they were a row of a file. */
    static Cells cellsOf(Object fields) {
        JsonNode json = JsonMapper.shared().valueToTree(fields);
        return column -> json.hasNonNull(column)
                ? CellText.clean(column, json.get(column).asString())
                : "";
    }
}
