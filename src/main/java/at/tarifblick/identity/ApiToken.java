package at.tarifblick.identity;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A token for a program. Its secret is shown once, and only its hash is kept. */
@Entity
public class ApiToken {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    String tokenHash;
    private String scopes;
    private Instant createdAt;
    private @Nullable Instant revokedAt;

    protected ApiToken() {}

    ApiToken(String name, String tokenHash, Set<Scope> scopes, Instant now) {
        this.name = name;
        this.tokenHash = tokenHash;
        this.scopes = scopes.stream().sorted().map(Scope::name).collect(Collectors.joining(" "));
        createdAt = now;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public List<Scope> scopes() {
        return Pattern.compile(" ").splitAsStream(scopes).map(Scope::valueOf).toList();
    }

    public Instant createdAt() {
        return createdAt;
    }

    public boolean isRevoked() {
        return revokedAt != null;
    }

    void revoke(Instant now) {
        revokedAt = now;
    }
}
