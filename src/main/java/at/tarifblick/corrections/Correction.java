package at.tarifblick.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A correction as data. Its kind and fields are also its JSON in the API, so they may be added to, never renamed. */
public sealed interface Correction {
    /** Of one subscription. */
    sealed interface OfLine extends Correction {}

    /** Of a file, an invoice or many at once. */
    sealed interface Wide extends Correction {}

    record End(LocalDate lastDay) implements OfLine {}

    record Reopen() implements OfLine {}

    record Start(LocalDate firstDay) implements OfLine {}

    /** Without a month, from the start. */
    record OtherTariff(String tariff, @Nullable YearMonth from) implements OfLine {}

    record OtherNumber(String number) implements OfLine {}

    record BilledFrom(@Nullable YearMonth month) implements OfLine {}

    record WithdrawEvent(long event) implements OfLine {}

    record WithdrawContract() implements OfLine {}

    record HandOver(
            YearMonth from,
            @Nullable String number,
            @Nullable String customer) implements OfLine {}

    record Credit(BigDecimal amount) implements OfLine {}

    /** From today. The day on which the customer registered decides which are open to them. */
    record GrantDiscount(String discount, LocalDate registered) implements OfLine {}

    record Answer(long objection, String text, BigDecimal credit) implements OfLine {}

    record VoidRecord(String id) implements OfLine {}

    record RestoreRecord(String id) implements OfLine {}

    /** What is not given stays. */
    record ReplaceRecord(
            String id,
            @Nullable Long seconds,
            @Nullable Long bytesUp,
            @Nullable Long bytesDown) implements OfLine {}

    record ReverseImport(long importId) implements Wide {}

    record CancelInvoice(long invoice) implements Wide {}

    record CancelRun(YearMonth month) implements Wide {}

    record UnmarkPayment(long invoice) implements Wide {}

    /** Cancels the invoices that a version has billed, so that its mended file bills them again. */
    record MendTariff(String tariff, LocalDate validFrom) implements Wide {}

    record WithdrawIndexChange(YearMonth from) implements Wide {}

    /** Its name in the API and among the texts, such as {@code cancel-invoice}. */
    static String kindOf(Class<?> type) {
        return type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
