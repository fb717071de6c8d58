package at.tarifblick.identity;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Role;
import at.tarifblick.wording.Language;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import org.jspecify.annotations.Nullable;

/** Someone who can sign in. A subscriber's name, address and language are those of the customer. */
@Entity
public class Account {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private Role roleName;

    private @Nullable Long customerId;
    private @Nullable Long subscriptionId;
    private @Nullable String email;
    private String name;

    @Enumerated(EnumType.STRING)
    private Language language = Language.GERMAN;

    private @Nullable String passwordHash;
    private boolean enabled = true;
    private long sessionEpoch;
    private @Nullable String trustedAddress;

    private @Nullable String ssoSubject;

    @Version
    long version;

    protected Account() {}

    Account(long customerId) {
        roleName = Role.SUBSCRIBER;
        this.customerId = customerId;
        name = "";
    }

    Account(Role role, String name, @Nullable String email) {
        roleName = role;
        this.name = name;
        this.email = email;
    }

    public long id() {
        return id;
    }

    public Role role() {
        return roleName;
    }

    public String name() {
        return name;
    }

    public String email() {
        return requireNonNullElse(email, "");
    }

    public boolean isEnabled() {
        return enabled;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    /** Whether it comes by single sign-on, and so has no password. */
    public boolean isFederated() {
        return ssoSubject != null;
    }

    /** Whether anyone has set it up. */
    public boolean isInUse() {
        return hasPassword() || isFederated();
    }

    boolean isStaff() {
        return roleName != Role.SUBSCRIBER;
    }

    /** Either way, its password ends. */
    void federate(@Nullable String subject) {
        ssoSubject = subject;
        dropPassword();
    }

    @Nullable
    Long customerId() {
        return customerId;
    }

    Language language() {
        return language;
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    /** A session is valid only with the epoch at which it began. */
    long sessionEpoch() {
        return sessionEpoch;
    }

    boolean trusts(String address) {
        return Secrets.hash(address).equals(trustedAddress);
    }

    void trust(String address) {
        trustedAddress = Secrets.hash(address);
    }

    void rename(String other) {
        name = other;
    }

    void speak(Language chosen) {
        language = chosen;
    }

    void setPassword(String hash) {
        passwordHash = hash;
        sessionEpoch++;
    }

    void dropPassword() {
        passwordHash = null;
        sessionEpoch++;
    }

    void enable(boolean enable) {
        enabled = enable;
        sessionEpoch++;
    }

    void endSessions() {
        sessionEpoch++;
    }

    void assign(Role role) {
        roleName = role;
        sessionEpoch++;
    }

    /** Of a line's own user; otherwise 0. */
    long lineId() {
        return requireNonNullElse(subscriptionId, 0L);
    }

    /** A line's user whom nobody invited has shown a code, and has no e-mail address. */
    boolean isByCode() {
        return subscriptionId != null && email().isEmpty();
    }

    void use(long line, Language spoken) {
        subscriptionId = line;
        language = spoken;
    }
}
