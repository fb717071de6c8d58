package at.tarifblick;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import java.time.YearMonth;
import java.util.stream.IntStream;

/** The shipped tariffs. */
public final class Sheets {
    public static final String LIWEST = "liwest-go-5g";
    public static final String TELERING = "telering-masta-mini-plus";
    public static final String UPC_10 = "upc-data-lte-10";
    public static final String UPC_20 = "upc-data-lte-20";
    public static final Catalog CATALOG = TariffFiles.catalog(TariffFiles.shipped());
    public static final YearMonth MARCH = YearMonth.of(2025, 3);

    private Sheets() {}

    public static Balance opening(Contract contract) {
        return Balance.opening(CATALOG.terms(contract, MARCH).orElseThrow());
    }

    /** The charge of the last of some uses, which follow one another in March 2025. */
    public static Charge charge(Contract contract, Uses... uses) {
        var records = IntStream.range(0, uses.length)
                .mapToObj(i -> uses[i].at(BillingTime.startOf(MARCH.atDay(10)).plusSeconds(i), "r" + i))
                .toList();
        return (Charge)
                RatedMonth.after(opening(contract), records).entries().getLast().outcome();
    }
}
