package at.tarifblick.rating.tariff;

/**
 * The numbers that a row prices: all that start with the digits, or a short code that matches whole.
 *
 * @param written as the tariff file has it, for showing
 */
public record NumberRange(String digits, boolean whole, String written) {}
