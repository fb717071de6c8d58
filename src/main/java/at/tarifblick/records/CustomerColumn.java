package at.tarifblick.records;

import at.tarifblick.rating.tariff.Limit;
import java.util.Locale;

/** The columns of a customer file that an update can correct, in the order in which it does. */
public enum CustomerColumn {
    NAME,
    EMAIL,
    STREET,
    POSTCODE,
    CITY,
    VAT_ID,
    LANGUAGE,
    IBAN,
    MANDATE,
    MANDATE_SIGNED,
    START,
    END,
    TARIFF,
    DISCOUNT,
    BILLED_FROM,
    IMSI,
    BARS,
    DATA_LIMIT_AT_HOME,
    DATA_LIMIT_ABROAD,
    PERSONAL_LIMIT,
    MONTHLY_FEE,
    MONTHLY_FEE_FROM,
    COUNTRY,
    PAPER,
    BIC,
    CARRIED_OVER_MB;

    private final String header = name().toLowerCase(Locale.ROOT);

    public String header() {
        return header;
    }

    /** Whether it is the customer's, and so the same in all their rows, rather than one line's. */
    public boolean isOfCustomer() {
        return compareTo(START) < 0 || this == COUNTRY || this == PAPER || this == BIC;
    }

    public static CustomerColumn of(Limit limit) {
        return switch (limit) {
            case DATA_HOME -> DATA_LIMIT_AT_HOME;
            case DATA_ABROAD -> DATA_LIMIT_ABROAD;
            case PERSONAL -> PERSONAL_LIMIT;
        };
    }
}
