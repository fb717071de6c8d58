package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Refills;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a subscriber does under Refills and Cost control. */
@Tag(name = "Cost control")
@Once
@RestController
@RequestMapping("/api/v1/subscriptions/{number}")
class ControlApi {
    /** The names that limits have in a customer file and in an authorisation's reason. */
    private static final Map<String, Limit> OTHER_NAMES = Map.of(
            "data-limit-at-home",
            Limit.DATA_HOME,
            "data-limit-abroad",
            Limit.DATA_ABROAD,
            "personal-limit",
            Limit.PERSONAL);

    record BookingOrder(
            String id,

            @Schema(description = "The price that the subscriber agreed to. Another is refused") @Nullable
            String price,

            @Schema(description = "On which a pass is to begin") @Nullable
            String day,

            @Nullable String reason)
            implements Exact {}

    record AutomaticSetting(
            @Schema(description = "Bookings a month; 0 switches it off")
            Integer most,

            @Nullable String reason) implements Exact {}

    record BarSetting(Boolean active, @Nullable String reason) implements Exact {}

    record LimitSetting(
            @Schema(description = "null lifts the limit") @JsonProperty(required = true) @Nullable
            String amount,

            @Nullable String reason)
            implements Exact {}

    record Continuation(
            @Schema(description = "Without it, each limit that stops the line now") @Spelt(Limit.class) @Nullable
            String limit,

            @Nullable String reason)
            implements Exact {}

    private final Months months;
    private final Refills refills;
    private final Packs packs;
    private final Bars bars;
    private final CostLimits limits;
    private final Standings standings;
    private final FirstAnswers answers;

    ControlApi(
            Months months,
            Refills refills,
            Packs packs,
            Bars bars,
            CostLimits limits,
            Standings standings,
            FirstAnswers answers) {
        this.months = months;
        this.refills = refills;
        this.packs = packs;
        this.bars = bars;
        this.limits = limits;
        this.standings = standings;
        this.answers = answers;
    }

    @Operation(summary = "Books a refill, an add-on or a pass from the line's offers", description = "Scope control.")
    @PostMapping("/refills")
    LineStanding book(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @RequestBody BookingOrder order) {
        var id = Arguments.required("id", order.id());
        var day = order.day() == null ? null : Arguments.day("day", order.day());
        return act(caller, order.reason(), number, order, (actor, status) -> {
            UnusableOffers.refuse(status, id);
            var refill = LineStanding.refillOffers(status)
                    .filter(offer -> offer.refill().id().equals(id) && day == null)
                    .findFirst();
            if (refill.isPresent()) {
                requireAgreed(order, refill.get().refill().price());
                refills.book(actor, refill.get());
                return;
            }
            var offer = status.tariff()
                    .refills()
                    .extra(id)
                    .flatMap(pack -> PackOffer.of(status, pack, day))
                    .orElseThrow(() -> day != null
                                    && status.tariff()
                                            .refills()
                                            .extra(id)
                                            .filter(Pack::isPass)
                                            .isPresent()
                            ? new Refused("pass-day", PackOffer.MOST_DAYS_AHEAD)
                            : notOnOffer(id, status));
            requireAgreed(order, offer.pack().price());
            packs.book(actor, offer);
        });
    }

    @Operation(
            summary = "Cancels an add-on with the month, or a pass that has not begun",
            description = "Scope control.")
    @DeleteMapping("/refills/{id}")
    LineStanding cancelPack(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @PathVariable String id) {
        return act(
                caller,
                null,
                number,
                id,
                (actor, status) -> packs.cancel(
                        actor,
                        status.subscription().id(),
                        id,
                        Packs.open(status).reversed().stream()
                                .filter(booking -> booking.pack().id().equals(id))
                                .findFirst()
                                .orElseThrow(() -> new Refused("not-booked", id))
                                .from()));
    }

    @Operation(summary = "Lets a refill book itself", description = "Scope control.")
    @PutMapping("/automatic-refills/{id}")
    LineStanding automate(
            @AuthenticationPrincipal Actor caller,
            @PathVariable String number,
            @PathVariable String id,
            @RequestBody AutomaticSetting setting) {
        int most = Arguments.required("most", setting.most());
        return act(caller, setting.reason(), number, setting, (actor, status) -> {
            var refill = status.tariff().refills().pack(id).orElseThrow(() -> notOnOffer(id, status));
            if (most == 0) {
                refills.stopAutomatic(actor, status.subscription().id(), refill.allowance());
            } else {
                refills.automate(actor, status.subscription().id(), refill, most);
            }
        });
    }

    @Operation(summary = "Sets or lifts a bar, or locks the SIM", description = "Scope control.")
    @PutMapping("/bars/{bar}")
    LineStanding setBar(
            @AuthenticationPrincipal Actor caller,
            @PathVariable String number,
            @PathVariable @Spelt(Bar.class) String bar,
            @RequestBody BarSetting setting) {
        var which = Arguments.constant("The bar", bar, Bar.class);
        boolean active = Arguments.required("active", setting.active());
        return act(
                caller,
                setting.reason(),
                number,
                setting,
                (actor, status) -> bars.set(actor, status.subscription().id(), which, active));
    }

    @Operation(
            summary = "Sets or lifts a cost limit until further notice",
            description =
                    "Scope control. The limit at home can only be restored: waiving it is the customer's own declaration.")
    @PutMapping("/limits/{limit}")
    LineStanding setLimit(
            @AuthenticationPrincipal Actor caller,
            @PathVariable String number,
            @PathVariable @Spelt(Limit.class) String limit,
            @RequestBody LimitSetting setting) {
        var which = limit(limit);
        var amount = setting.amount() == null ? null : Arguments.euros("amount", setting.amount());
        return act(caller, setting.reason(), number, setting, (actor, status) -> {
            var standing = LimitStanding.of(status, which);
            if (which == Limit.DATA_HOME && !status.tariff().limits().home().equals(amount)) {
                throw new Refused("home-limit-fixed", status.tariff().limits().home());
            }
            if (Objects.equals(standing.amount(), amount) && Objects.equals(standing.nextMonth(), amount)) {
                return;
            }
            if (which == Limit.DATA_HOME) {
                limits.restoreAtHome(actor, status.subscription().id());
            } else {
                limits.set(actor, status.subscription().id(), which, amount);
            }
        });
    }

    @Operation(
            summary = "Goes on past a data limit for the rest of the month",
            description =
                    "Scope control. Abroad there may be a second stop, which needs another request once it is near.")
    @PostMapping("/continuation")
    LineStanding goOn(
            @AuthenticationPrincipal Actor caller, @PathVariable String number, @RequestBody Continuation request) {
        var named = request.limit() == null ? null : limit(request.limit());
        return act(caller, request.reason(), number, request, (actor, status) -> {
            var passed = Stream.of(Limit.values())
                    .map(limit -> LimitStanding.of(status, limit))
                    .filter(standing -> standing.canContinue()
                            && (named == null ? standing.stops(status) : standing.limit() == named))
                    .toList();
            if (passed.isEmpty()) {
                throw new Refused("nothing-to-continue");
            }
            passed.forEach(standing ->
                    limits.continueThisMonth(actor, status.subscription().id(), status.month(), standing));
        });
    }

    /** The line is held while the change is chosen and made. */
    private LineStanding act(
            Actor caller, @Nullable String reason, String number, Object body, BiConsumer<Actor, MonthStatus> change) {
        var actor = Arguments.acting(caller, reason);
        return answers.once(actor, body, LineStanding.class, () -> {
            long id = standings.idOf(actor, number);
            change.accept(actor, months.holdActive(actor, id));
            return standings.of(actor, id);
        });
    }

    private static Limit limit(String name) {
        return Optional.ofNullable(OTHER_NAMES.get(name.replace('_', '-')))
                .orElseGet(() -> Arguments.constant("The limit", name, Limit.class));
    }

    private static void requireAgreed(BookingOrder order, Money price) {
        if (order.price() != null && !Arguments.euros("price", order.price()).equals(price)) {
            throw new Refused("other-price", price, Money.of(order.price()));
        }
    }

    private static Refused notOnOffer(String id, MonthStatus status) {
        var offers = LineStanding.offers(status, Texts.in(Language.ENGLISH));
        return new Refused(
                "not-on-offer",
                id,
                offers.isEmpty()
                        ? "–"
                        : offers.stream().map(LineStanding.Offer::id).collect(Collectors.joining(", ")));
    }
}
