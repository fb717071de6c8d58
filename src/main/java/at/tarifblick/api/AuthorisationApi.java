package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.UsageKind;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.CellText;
import at.tarifblick.sessions.Grants;
import at.tarifblick.sessions.Question;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Network")
@RestController
class AuthorisationApi {
    private static final int LONGEST_SESSION = 100;

    record Intent(
            @Spelt(Service.class) String service,
            @Spelt(Direction.class) @Nullable String direction,
            @Nullable String number,
            @Nullable String country,

            @Schema(description = "The id of the usage that will follow. With it, what is granted is reserved")
            @Nullable
            String session,

            @Schema(description = "The most that a call wants") @Nullable
            Long seconds,

            @Schema(description = "The most that a data session wants") @Nullable
            Long bytes) {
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

        boolean asksHowMuch() {
            return session != null || seconds != null || bytes != null;
        }

        long units(Use use) {
            return !asksHowMuch()
                    ? 1
                    : switch (use.service().measure()) {
                        case TIME -> within("seconds", seconds, UsageRecord.MOST_SECONDS);
                        case VOLUME -> within("bytes", bytes, UsageRecord.MOST_BYTES);
                        case COUNT -> 1;
                    };
        }

        @Nullable
        String sessionId() {
            var id = session == null ? null : CellText.clean("session", session);
            if (id != null && (id.isEmpty() || id.length() > LONGEST_SESSION)) {
                throw Arguments.bad("session must have 1 to " + LONGEST_SESSION + " characters.");
            }
            return id;
        }

        /** Whoever wants more than a record can hold gets that much. */
        private static long within(String name, @Nullable Long wanted, long most) {
            if (wanted == null || wanted < 1) {
                throw Arguments.bad(name + " must say how much this service wants, from 1 on.");
            }
            return Math.min(wanted, most);
        }

        private static String orEmpty(@Nullable String text) {
            return requireNonNullElse(text, "");
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Authorisation(
            boolean allowed,
            @Spelt(Verdict.class) String reason,

            @Schema(description = "Seconds or bytes beyond what the session has reported") @Nullable
            Long granted,

            @Schema(description = "Whether no more would be granted after it") @JsonProperty("final") @Nullable
            Boolean last,

            @Schema(description = "By when it must be used and reported") @JsonProperty("valid_until") @Nullable
            String validUntil) {}

    private final Grants grants;

    AuthorisationApi(Grants grants) {
        this.grants = grants;
    }

    @Operation(
            summary = "Whether a use may start now, and how much of it",
            description =
                    "Scope authorisations. An emergency call is always allowed, even without a subscription or a readable country.")
    @PostMapping("/api/v1/subscriptions/{number}/authorisations")
    Authorisation authorise(
            @AuthenticationPrincipal Actor actor, @PathVariable String number, @RequestBody Intent intent) {
        var use = intent.use();
        // An emergency call may come from any number, and fails on no other field.
        var grant = Gate.isEmergency(use)
                ? grants.forEmergency(
                        intent.seconds() == null || intent.seconds() < 1
                                ? UsageRecord.MOST_SECONDS
                                : Math.min(intent.seconds(), UsageRecord.MOST_SECONDS))
                : grants.ask(actor, new Question(Arguments.number(number), use, intent.sessionId(), intent.units(use)));
        var reason = Keywords.of(grant.verdict());
        return intent.asksHowMuch()
                ? new Authorisation(
                        grant.verdict().isAllowed(),
                        reason,
                        grant.units(),
                        grant.last(),
                        grant.validUntil().toString())
                : new Authorisation(grant.verdict().isAllowed(), reason, null, null, null);
    }
}
