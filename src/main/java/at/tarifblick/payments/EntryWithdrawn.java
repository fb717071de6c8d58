package at.tarifblick.payments;

/** The entries of a line of a bank statement were withdrawn. */
public record EntryWithdrawn(long booking) {}
