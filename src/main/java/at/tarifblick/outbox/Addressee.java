package at.tarifblick.outbox;

import at.tarifblick.wording.Language;

/** Whom a mail goes to. The address is empty where none is known. */
public record Addressee(String name, String email, Language language) {}
