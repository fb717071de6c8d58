package at.tarifblick.identity.factors;

import at.tarifblick.access.Refused;
import at.tarifblick.operator.Operator;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.storage.Outage;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.web.webauthn.api.AuthenticatorAssertionResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorAttestationResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorSelectionCriteria;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.ImmutablePublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredential;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialCreationOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRequestOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRpEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.ResidentKeyRequirement;
import org.springframework.security.web.webauthn.api.UserVerificationRequirement;
import org.springframework.security.web.webauthn.jackson.WebauthnJacksonModule;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialCreationOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialRequestOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutableRelyingPartyRegistrationRequest;
import org.springframework.security.web.webauthn.management.PublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.RelyingPartyAuthenticationRequest;
import org.springframework.security.web.webauthn.management.RelyingPartyPublicKey;
import org.springframework.security.web.webauthn.management.Webauthn4JRelyingPartyOperations;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** WebAuthn, by Spring Security. The device must verify its user, so a passkey is two factors in one. */
@Component
public class Passkeys {
    public static final int LONGEST_NAME = 60;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** What the browser is asked. It takes one answer, within five minutes. */
    public static final class Challenge {
        private final Object options;
        private final Instant until;
        private final AtomicBoolean answered = new AtomicBoolean();

        private Challenge(Object options, Instant until) {
            this.options = options;
            this.until = until;
        }

        public String json() {
            return Json.MAPPER.writeValueAsString(options);
        }
    }

    private static final class Json {
        static final JsonMapper MAPPER =
                JsonMapper.builder().addModule(new WebauthnJacksonModule()).build();
    }

    /** Users need no table, as their id says who they are. The name is what a device shows. */
    private record Users(String name) implements PublicKeyCredentialUserEntityRepository {
        @Override
        public PublicKeyCredentialUserEntity findById(Bytes id) {
            return ImmutablePublicKeyCredentialUserEntity.builder()
                    .id(id)
                    .name(name)
                    .displayName(name)
                    .build();
        }

        @Override
        public PublicKeyCredentialUserEntity findByUsername(String accountId) {
            return findById(PasskeyStore.userOf(Long.parseLong(accountId)));
        }

        @Override
        public void save(PublicKeyCredentialUserEntity user) {}

        @Override
        public void delete(Bytes id) {}
    }

    private final PasskeyStore store;
    private final PortalAddress portal;
    private final Operator operator;
    private final Clock clock;

    Passkeys(PasskeyStore store, PortalAddress portal, Operator operator, Clock clock) {
        this.store = store;
        this.portal = portal;
        this.operator = operator;
        this.clock = clock;
    }

    public List<Passkey> of(long accountId) {
        return store.findByUserId(PasskeyStore.userOf(accountId)).stream()
                .map(key -> new Passkey(
                        key.getCredentialId().toBase64UrlString(), key.getLabel(), key.getCreated(), key.getLastUsed()))
                .toList();
    }

    public Challenge toCreate(long accountId, String login) {
        var owner = UsernamePasswordAuthenticationToken.authenticated(Long.toString(accountId), null, List.of());
        return new Challenge(
                party(login)
                        .createPublicKeyCredentialCreationOptions(
                                new ImmutablePublicKeyCredentialCreationOptionsRequest(owner)),
                clock.instant().plus(PATIENCE));
    }

    /** For the account that the challenge was made for. */
    public void add(Challenge challenge, String answer, String name) {
        answering(
                challenge,
                () -> party("")
                        .registerCredential(new ImmutableRelyingPartyRegistrationRequest(
                                (PublicKeyCredentialCreationOptions) challenge.options,
                                new RelyingPartyPublicKey(
                                        Json.MAPPER.readValue(
                                                answer,
                                                new TypeReference<
                                                        PublicKeyCredential<AuthenticatorAttestationResponse>>() {}),
                                        name))));
    }

    public Challenge toSignIn() {
        return new Challenge(
                party("").createCredentialRequestOptions(new ImmutablePublicKeyCredentialRequestOptionsRequest(null)),
                clock.instant().plus(PATIENCE));
    }

    /** Returns the id of the account whose passkey has answered. */
    public long ownerOf(Challenge challenge, String answer) {
        return answering(
                challenge,
                () -> PasskeyStore.accountOf(party("")
                        .authenticate(new RelyingPartyAuthenticationRequest(
                                (PublicKeyCredentialRequestOptions) challenge.options,
                                Json.MAPPER.readValue(
                                        answer,
                                        new TypeReference<PublicKeyCredential<AuthenticatorAssertionResponse>>() {})))
                        .getId()));
    }

    public void rename(long accountId, String id, String name) {
        store.rename(accountId, id, Refused.unlessWritten(name, LONGEST_NAME));
    }

    public void remove(long accountId, Predicate<Passkey> which) {
        of(accountId).stream().filter(which).forEach(key -> store.delete(Bytes.fromBase64(key.id())));
    }

    private <T> T answering(Challenge challenge, Supplier<T> check) {
        if (challenge.answered.getAndSet(true) || clock.instant().isAfter(challenge.until)) {
            throw new Refused("passkey");
        }
        try {
            return check.get();
        } catch (RuntimeException e) {
            if (Outage.caused(e)) {
                throw e;
            }
            throw new Refused("passkey");
        }
    }

    private Webauthn4JRelyingPartyOperations party(String login) {
        var address = URI.create(portal.of(""));
        var party = new Webauthn4JRelyingPartyOperations(
                new Users(login),
                store,
                PublicKeyCredentialRpEntity.builder()
                        .id(address.getHost())
                        .name(operator.name())
                        .build(),
                Set.of(portal.origin()));
        party.setCustomizeCreationOptions(
                options -> options.authenticatorSelection(AuthenticatorSelectionCriteria.builder()
                        .residentKey(ResidentKeyRequirement.REQUIRED)
                        .userVerification(UserVerificationRequirement.REQUIRED)
                        .build()));
        party.setCustomizeRequestOptions(options -> options.userVerification(UserVerificationRequirement.REQUIRED));
        return party;
    }
}
