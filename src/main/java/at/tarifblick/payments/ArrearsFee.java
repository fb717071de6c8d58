package at.tarifblick.payments;

import java.util.List;

/** The tariffs' one-off fees for payments that go wrong. A customer pays each once, under their first running line that has it. */
public enum ArrearsFee {
    FAILED_DEBIT("failed-debit"),
    REMINDER("reminder"),
    BLOCK("arrears-block"),
    UNBLOCK("arrears-unblock", "reactivation");

    /** Where a tariff has several, the first counts. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> ids;

    ArrearsFee(String... ids) {
        this.ids = List.of(ids);
    }
}
