package at.tarifblick.outbox;

import at.tarifblick.wording.Phrase;

/** A mail before it has its greeting and its language. */
public record Mail(Addressee to, Phrase subject, Phrase text) {}
