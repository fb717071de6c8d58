package at.tarifblick.catalog;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.ContractTerms;
import at.tarifblick.rating.tariff.DataLimits;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Speeds;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Turns one tariff file, with whatever it is based on laid under it, into a tariff version as it stands on a day. */
final class TariffReader {
    private static final String[] KEYS = {
        "id",
        "based-on",
        "valid-from",
        "valid-until",
        "name",
        "brand",
        "vat-percent",
        "mb-per-gb",
        "services",
        "speeds",
        "fees",
        "included",
        "home",
        "numbers",
        "service-numbers",
        "prefixes",
        "international",
        "roaming",
        "data-limits",
        "refills",
        "add-ons",
        "passes",
        "discounts",
        "contract"
    };

    private final Reading in;
    private final Section tariff;

    private TariffReader(Reading in, Section file) {
        this.in = in;
        tariff = in.section(file, KEYS);
    }

    /** The fingerprint is asked for last, when it is known whether the file uses the law. */
    static Tariff read(Reading in, Section file, Supplier<String> fingerprint) {
        return new TariffReader(in, file).read(fingerprint);
    }

    private Tariff read(Supplier<String> fingerprint) {
        var from = tariff.get("valid-from").date();
        var until = in.optional(tariff, "valid-until", YamlValue::date);
        if (until != null && until.isBefore(from)) {
            in.faults().add(tariff.get("valid-until").fault("the version ends before it begins"));
        }
        var name = in.required(tariff, "name", YamlValue::text, "");
        var brand = in.required(tariff, "brand", YamlValue::text, "");
        var services = Set.copyOf(in.required(
                tariff,
                "services",
                list -> in.list(list, service -> service.constant(Service.class)),
                List.<Service>of()));
        var feeTables = new FeeTables(in);
        var fees =
                in.required(tariff, "fees", feeTables::fees, new Fees(Money.ZERO, Money.ZERO, Money.ZERO, List.of()));
        var quotas = new Quotas(in);
        var included = in.required(tariff, "included", quotas::included, new Included(Map.of(), null, null));
        var onTop = quotas.onTop(tariff, included, raisesEuLimit());
        var prices = new PriceRows(in, services, included, onTop.extras());
        var home = in.required(tariff, "home", prices::home, Prices.NONE);
        var numbers = new NumberRows(in, prices, home).table(tariff);
        var international =
                in.required(tariff, "international", new ZoneTables(in, prices)::international, ZoneTables.UNPRICED);
        var euTerms = new EuTerms(in, prices, fees, included.hasDataBundle(home), from);
        var roaming =
                in.required(tariff, "roaming", new RoamingTables(in, prices, euTerms)::roaming, RoamingTables.NONE);
        var limits = in.required(
                tariff, "data-limits", this::limits, new DataLimits(Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO));
        var discounts = feeTables.discounts(tariff, fees);
        var contract = in.find(tariff, "contract", terms -> feeTables.contract(terms, fees))
                .orElse(ContractTerms.NONE);
        var speeds = in.optional(tariff, "speeds", this::speeds);
        in.faults().throwIfAny();
        return new Tariff(
                new Version(Values.id(tariff.get("id")), from, until, fingerprint.get()),
                name,
                brand,
                in.notation().vatPercent(),
                in.notation().megabytesPerGigabyte(),
                services,
                fees,
                included,
                home,
                numbers,
                international,
                roaming,
                limits,
                onTop,
                discounts,
                contract,
                speeds);
    }

    private Speeds speeds(YamlValue value) {
        var speeds = in.section(value, "down-kbit", "up-kbit");
        return new Speeds(
                in.required(speeds, "down-kbit", Quotas::speed, 0), in.required(speeds, "up-kbit", Quotas::speed, 0));
    }

    private boolean raisesEuLimit() {
        return !(tariff.find("roaming").orElse(null) instanceof Section roaming)
                || in.find(roaming, "refills-raise-eu-limit", YamlValue::flag).orElse(true);
    }

    private DataLimits limits(YamlValue value) {
        var limits = in.section(value, "home", "home-warning", "abroad", "abroad-second-stop", "personal-then-kbit");
        return new DataLimits(
                in.money(limits, "home"),
                in.money(limits, "home-warning"),
                in.money(limits, "abroad"),
                in.money(limits, "abroad-second-stop"),
                in.optional(limits, "personal-then-kbit", Quotas::speed));
    }
}
