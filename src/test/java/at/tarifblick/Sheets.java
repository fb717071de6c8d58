package at.tarifblick;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The shipped tariffs. */
public final class Sheets {
    public static final String LIWEST = "liwest-go-5g";
    public static final String TELERING = "telering-masta-mini-plus";
    public static final String UPC_10 = "upc-data-lte-10";
    public static final String UPC_20 = "upc-data-lte-20";
    public static final Catalog CATALOG = TariffFiles.catalog(TariffFiles.shipped());
    public static final String SAMPLES_FOLDER = "src/main/resources/samples/tariffs";
    public static final Map<String, String> WITH_SAMPLES = Map.of("tarifblick.tariffs", SAMPLES_FOLDER);
    public static final Catalog SAMPLES = TariffFiles.catalog(TariffFiles.samples());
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

    /** A tariff of the id {@code own} on the shipped base, from 2026 on, with these further lines. */
    public static Catalog own(String lines) {
        return TariffFiles.catalog(List.of(ownFile(lines)));
    }

    public static Section ownFile(String lines) {
        return YamlFile.parse(
                "own.yaml",
                ("id: own\nbased-on: austria\nvalid-from: 01.01.2026\nname: Own\nbrand: Own\n" + lines)
                        .getBytes(UTF_8));
    }
}
