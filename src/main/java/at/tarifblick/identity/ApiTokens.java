package at.tarifblick.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.storage.Outage;
import at.tarifblick.wording.Phrase;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Issues, revokes and recognises API tokens. */
@Service
@Transactional
public class ApiTokens {
    public record Grant(Actor actor, List<Scope> scopes) {}

    private final ApiTokenRows rows;
    private final Audit audit;
    private final Clock clock;
    private final String masterHash;

    /** What each token was last found to grant, by its hash. */
    private final Map<String, Grant> lastKnown = new ConcurrentHashMap<>();

    ApiTokens(ApiTokenRows rows, Audit audit, Clock clock, @Value("${tarifblick.api.token:}") String masterToken) {
        this.rows = rows;
        this.audit = audit;
        this.clock = clock;
        masterHash = masterToken.isBlank() ? "" : Secrets.hash(masterToken.strip());
    }

    /** Returns the secret. */
    public String issue(Actor actor, String name, Set<Scope> scopes) {
        actor.requireAdministrator();
        if (scopes.isEmpty()) {
            throw new Refused("no-scope");
        }
        var secret = "tb_" + Secrets.token();
        var token = rows.save(
                new ApiToken(Refused.unlessWritten(name, 100), Secrets.hash(secret), scopes, clock.instant()));
        audit.change(actor, Phrase.of("audit.token", token.name(), token.scopes()));
        return secret;
    }

    public void revoke(Actor actor, long id) {
        actor.requireAdministrator();
        var token = rows.findById(id).orElseThrow(Unavailable::new);
        token.revoke(clock.instant());
        lastKnown.clear();
        audit.change(actor, Phrase.of("audit.token-revoked", token.name()));
    }

    public List<ApiToken> all(Actor actor) {
        actor.requireAdministrator();
        return rows.findByOrderByIdDesc();
    }

    /** The token of {@code TARIFBLICK_API_TOKEN} has every right, and needs no database. While that is away, others
     * count as they last did, so that the network can still ask about an emergency call. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public Optional<Grant> recognise(String secret) {
        var hash = Secrets.hash(secret);
        if (MessageDigest.isEqual(hash.getBytes(UTF_8), masterHash.getBytes(UTF_8))) {
            return Optional.of(new Grant(Actor.program("API"), List.of(Scope.values())));
        }
        try {
            var grant = rows.findByTokenHashAndRevokedAtNull(hash)
                    .map(token -> new Grant(Actor.program("API: " + token.name()), token.scopes()));
            grant.ifPresentOrElse(found -> lastKnown.put(hash, found), () -> lastKnown.remove(hash));
            return grant;
        } catch (RuntimeException e) {
            return Optional.of(Optional.ofNullable(lastKnown.get(hash))
                    .filter(known -> Outage.caused(e))
                    .orElseThrow(() -> e));
        }
    }
}
