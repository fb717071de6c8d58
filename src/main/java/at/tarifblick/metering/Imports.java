package at.tarifblick.metering;

/** The imports from a first id to a last one. */
public record Imports(long first, long last) {}
