package at.tarifblick.rating.charge;

/** What became of a record. */
public sealed interface Outcome permits Charge, Held {}
