package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.tariff.ContractTerms;
import at.tarifblick.rating.tariff.DataLimits;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Turns one tariff file, with whatever it is based on laid under it, into a tariff version. */
final class TariffReader {
    private TariffReader() {}

    static Tariff read(Section file) {
        var tariff = file.section(
                "id",
                "based-on",
                "valid-from",
                "valid-until",
                "name",
                "brand",
                "vat-percent",
                "mb-per-gb",
                "services",
                "fees",
                "included",
                "home",
                "numbers",
                "international",
                "roaming",
                "data-limits",
                "refills",
                "discounts",
                "contract");
        var version = version(tariff);
        var services = Set.copyOf(tariff.get("services").list(service -> service.constant(Service.class)));
        var fees = FeeTables.fees(tariff.get("fees"));
        var included = included(tariff.get("included"));
        var tables = new PriceTables(services, included);
        return new Tariff(
                version,
                tariff.get("name").text(),
                tariff.get("brand").text(),
                tariff.get("vat-percent").count(),
                tariff.get("mb-per-gb").oneOf(Map.of("1000", 1000, "1024", 1024)),
                services,
                fees,
                included,
                tables.home(tariff.get("home")),
                tables.numbers(tariff),
                tables.international(tariff.get("international")),
                roaming(tariff.get("roaming"), tables, version),
                limits(tariff.get("data-limits")),
                tariff.find("refills")
                        .map(refills -> FeeTables.refills(refills, included))
                        .orElse(RefillTerms.NONE),
                FeeTables.discounts(tariff),
                tariff.find("contract")
                        .map(terms -> FeeTables.contract(terms, fees))
                        .orElse(ContractTerms.NONE));
    }

    private static Version version(Section tariff) {
        var from = tariff.get("valid-from").date();
        var until = tariff.optional("valid-until", YamlValue::date);
        if (until != null && until.isBefore(from)) {
            throw tariff.get("valid-until").fault("the version ends before it begins");
        }
        // The end is left out: closing a version changes none of the charges that it made before.
        var fingerprint =
                UUID.nameUUIDFromBytes(tariff.without("valid-until").canonical().getBytes(UTF_8));
        return new Version(Values.id(tariff.get("id")), from, until, fingerprint.toString());
    }

    private static Included included(YamlValue value) {
        var included = value.section("minutes", "sms", "data-mb", "then-kbit", "unused-minutes-credit");
        return new Included(
                FeeTables.units(included),
                included.optional("then-kbit", YamlValue::positiveCount),
                included.optional("unused-minutes-credit", item -> {
                    var credit = item.section("per-minutes", "credit");
                    return new Included.UnusedMinutesCredit(
                            credit.get("per-minutes").positiveCount(), Values.money(credit.get("credit")));
                }));
    }

    private static Roaming roaming(YamlValue value, PriceTables tables, Version version) {
        var roaming = value.section("calls-take", "zones", "data-zones", "eu-data", "fair-use");
        return new Roaming(
                tables.roaming(roaming.get("zones")),
                tables.dataRoaming(roaming.get("data-zones")),
                roaming.find("calls-take")
                        .map(rule -> rule.oneOf(Map.of("dearer-zone", true, "visited-zone", false)))
                        .orElse(false),
                euData(roaming, version),
                roaming.optional("fair-use", tables::fairUse));
    }

    private static List<Roaming.EuData> euData(Section roaming, Version version) {
        var rows = new ArrayList<Roaming.EuData>();
        for (var row : roaming.listAt("eu-data", item -> item.section("from", "limit-mb", "surcharge"))) {
            var from = row.get("from").date();
            if (rows.isEmpty() && from.isAfter(version.from())) {
                throw row.fault(
                        "a price is missing: the first row must hold from the version's first day, " + version.from());
            }
            if (!rows.isEmpty() && (!from.isAfter(rows.getLast().from()) || from.getDayOfMonth() != 1)) {
                throw row.fault("a further row starts on the first of a month, after the row above it");
            }
            rows.add(new Roaming.EuData(
                    from,
                    row.get("limit-mb").count(),
                    row.get("surcharge").as(text -> PriceNotation.parse(text, Item.DATA))));
        }
        return rows;
    }

    private static DataLimits limits(YamlValue value) {
        var limits = value.section("home", "home-warning", "abroad", "abroad-second-stop");
        return new DataLimits(
                Values.money(limits.get("home")),
                Values.money(limits.get("home-warning")),
                Values.money(limits.get("abroad")),
                Values.money(limits.get("abroad-second-stop")));
    }
}
