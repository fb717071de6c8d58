package at.tarifblick.rating.tariff;

/** The advertised most, in kbit/s. No charge depends on it. */
public record Speeds(int downKbit, int upKbit) {}
