package at.tarifblick.identity.factors;

import java.time.Instant;

/** A passkey as its owner sees it. */
public record Passkey(String id, String name, Instant created, Instant lastUsed) {}
