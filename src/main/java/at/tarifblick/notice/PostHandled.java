package at.tarifblick.notice;

/**
 * Staff are printing or posting letters. It is published outside any transaction, before they print or confirm and again once
 * they have posted, so that the writer of a letter with a deadline can bring it up to date or start counting.
 */
public record PostHandled() {}
