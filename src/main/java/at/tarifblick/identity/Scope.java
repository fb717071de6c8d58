package at.tarifblick.identity;

/** What an API token may do. */
public enum Scope {
    USAGE,
    CUSTOMERS,
    /** Read months and invoices. */
    READ,
    AUTHORISATIONS,
    /** Run bills, and mark invoices paid. */
    BILLING,
    METRICS,
    BACKUP,
    CORRECTIONS,
    /** Book, set limits and bars, and continue at a stop. */
    CONTROL,
    /** Create, change and end contracts, and change contact data. */
    CONTRACTS,
    /** Draw direct debits, and send bank statements. Its files hold IBANs in full. */
    PAYMENTS
}
