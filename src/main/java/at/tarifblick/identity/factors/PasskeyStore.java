package at.tarifblick.identity.factors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.CredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutableCredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutablePublicKeyCose;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialType;
import org.springframework.security.web.webauthn.management.UserCredentialRepository;
import org.springframework.stereotype.Repository;

/** Spring Security's passkeys in our database, on our clock. A passkey's user is its account's id. */
@Repository
class PasskeyStore implements UserCredentialRepository {

    private final JdbcClient jdbc;
    private final Clock clock;

    PasskeyStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    static Bytes userOf(long accountId) {
        return new Bytes(Long.toString(accountId).getBytes(UTF_8));
    }

    static long accountOf(Bytes user) {
        return Long.parseLong(new String(user.getBytes(), UTF_8));
    }

    @Override
    public void save(CredentialRecord key) {
        var id = key.getCredentialId().toBase64UrlString();
        long now = clock.millis();
        if (jdbc.sql("UPDATE passkey SET signature_count = ?, used_ms = ? WHERE credential_id = ?")
                        .params(key.getSignatureCount(), now, id)
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO passkey VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            id,
                            accountOf(key.getUserEntityUserId()),
                            key.getLabel(),
                            new Bytes(key.getPublicKey().getBytes()).toBase64UrlString(),
                            requireNonNull(key.getAttestationObject()).toBase64UrlString(),
                            requireNonNull(key.getAttestationClientDataJSON()).toBase64UrlString(),
                            key.getSignatureCount(),
                            key.isBackupEligible(),
                            key.isBackupState(),
                            now,
                            now)
                    .update();
        }
    }

    @Override
    public void delete(Bytes id) {
        jdbc.sql("DELETE FROM passkey WHERE credential_id = ?")
                .param(id.toBase64UrlString())
                .update();
    }

    @Override
    public @Nullable CredentialRecord findByCredentialId(Bytes id) {
        return select("credential_id = ?", id.toBase64UrlString()).stream()
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<CredentialRecord> findByUserId(Bytes user) {
        return select("account_id = ? ORDER BY created_ms", accountOf(user));
    }

    void rename(long accountId, String id, String name) {
        jdbc.sql("UPDATE passkey SET label = ? WHERE credential_id = ? AND account_id = ?")
                .params(name, id, accountId)
                .update();
    }

    private List<CredentialRecord> select(String condition, Object value) {
        return jdbc.sql("SELECT * FROM passkey WHERE " + condition)
                .param(value)
                .<CredentialRecord>query((row, index) -> ImmutableCredentialRecord.builder()
                        .credentialType(PublicKeyCredentialType.PUBLIC_KEY)
                        .credentialId(Bytes.fromBase64(row.getString("credential_id")))
                        .userEntityUserId(userOf(row.getLong("account_id")))
                        .label(row.getString("label"))
                        .publicKey(ImmutablePublicKeyCose.fromBase64(row.getString("public_key")))
                        .attestationObject(Bytes.fromBase64(row.getString("attestation")))
                        .attestationClientDataJSON(Bytes.fromBase64(row.getString("client_data")))
                        .signatureCount(row.getLong("signature_count"))
                        .uvInitialized(true)
                        .transports(Set.of())
                        .backupEligible(row.getBoolean("backup_eligible"))
                        .backupState(row.getBoolean("backed_up"))
                        .created(Instant.ofEpochMilli(row.getLong("created_ms")))
                        .lastUsed(Instant.ofEpochMilli(row.getLong("used_ms")))
                        .build())
                .list();
    }
}
