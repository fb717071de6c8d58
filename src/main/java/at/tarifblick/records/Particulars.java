package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a customer's row says beyond the columns that a contract needs.
 *
 * @param cells each in its one standard spelling, so that equal values are equal texts; empty where the row says that there
 *     is none, and absent where it says nothing
 * @param openEnded whether the file has a column for the end, and the row leaves it empty
 */
public record Particulars(Map<CustomerColumn, String> cells, boolean openEnded) {
    public static final Particulars NONE = new Particulars(Map.of(), false);

    /** In place of a limit's amount. */
    public static final String WAIVED = "waived";

    public Particulars {
        cells = Map.copyOf(cells);
    }

    public String text(CustomerColumn column) {
        return cells.getOrDefault(column, "");
    }

    public @Nullable LocalDate end() {
        return value(CustomerColumn.END, LocalDate::parse);
    }

    public @Nullable YearMonth billedFrom() {
        return value(CustomerColumn.BILLED_FROM, YearMonth::parse);
    }

    public @Nullable Money monthlyFee() {
        return value(CustomerColumn.MONTHLY_FEE, Money::of);
    }

    public @Nullable YearMonth monthlyFeeFrom() {
        return value(CustomerColumn.MONTHLY_FEE_FROM, YearMonth::parse);
    }

    public @Nullable Long carriedOverMegabytes() {
        return value(CustomerColumn.CARRIED_OVER_MB, Long::valueOf);
    }

    public Set<Bar> bars() {
        return requireNonNullElse(value(CustomerColumn.BARS, CustomerCells::bars), Set.of());
    }

    /** The two-letter code of the address's country. */
    public String country() {
        return cells.getOrDefault(CustomerColumn.COUNTRY, Country.HOME.code());
    }

    public boolean paper() {
        return text(CustomerColumn.PAPER).equals(spelling(true));
    }

    public static String spelling(boolean answer) {
        return answer ? "yes" : "no";
    }

    public static String spelling(Set<Bar> bars) {
        return bars.stream().sorted().map(Keywords::of).collect(Collectors.joining(" "));
    }

    private <T> @Nullable T value(CustomerColumn column, Function<String, T> reading) {
        return text(column).isEmpty() ? null : reading.apply(text(column));
    }
}
