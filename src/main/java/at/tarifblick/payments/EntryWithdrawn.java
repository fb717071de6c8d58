package at.tarifblick.payments;

import java.util.List;

/**
 * Entries were withdrawn from a customer's account.
 *
 * @param booking the line of a bank statement that they came from; 0 for none
 */
public record EntryWithdrawn(long booking, List<MoneyEntry> entries) {}
