package at.tarifblick.catalog;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.ContractTerms;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads the parts of a tariff file that are not about usage: fees, refills, discounts and contract terms. */
final class FeeTables {
    private FeeTables() {}

    static Fees fees(YamlValue value) {
        var fees = value.section("monthly", "activation", "yearly", "one-off");
        var once = new Values.Once();
        return new Fees(
                Values.money(fees.get("monthly")),
                fees.find("activation").map(Values::money).orElse(Money.ZERO),
                fees.find("yearly").map(Values::money).orElse(Money.ZERO),
                fees.listAt("one-off", item -> {
                    var fee = item.section("id", "name", "price", "vat-free");
                    return new Fees.OneOff(
                            once.id(fee.get("id")),
                            Values.label(fee.get("name")),
                            Values.money(fee.get("price")),
                            !fee.isSet("vat-free"));
                }));
    }

    static RefillTerms refills(YamlValue value, Included included) {
        var refills = value.section("offered-from-percent", "packs");
        var percent = refills.get("offered-from-percent");
        if (percent.count() > 100) {
            throw percent.fault("a percentage is at most 100");
        }
        var once = new Values.Once();
        return new RefillTerms(percent.count(), refills.get("packs").list(item -> {
            var pack = item.section("id", "minutes", "sms", "data-mb", "price");
            var units = units(pack);
            if (units.size() != 1 || !included.units().keySet().containsAll(units.keySet())) {
                throw pack.fault(
                        "a pack has exactly one of minutes, sms or data-mb, of a kind that the tariff includes");
            }
            var content = units.entrySet().iterator().next();
            return new Refill(
                    once.id(pack.get("id")), content.getKey(), content.getValue(), Values.money(pack.get("price")));
        }));
    }

    static Map<Allowance, Long> units(Section section) {
        var units = new EnumMap<Allowance, Long>(Allowance.class);
        Map.of("minutes", Allowance.MINUTES, "sms", Allowance.SMS, "data-mb", Allowance.DATA)
                .forEach((key, allowance) ->
                        section.find(key).ifPresent(count -> units.put(allowance, (long) count.positiveCount())));
        return units;
    }

    static List<Discount> discounts(Section tariff) {
        var once = new Values.Once();
        return tariff.listAt("discounts", item -> {
            var discount = item.section("id", "name", "monthly", "registered-from", "registered-until");
            return new Discount(
                    once.id(discount.get("id")),
                    Values.label(discount.get("name")),
                    Values.money(discount.get("monthly")),
                    discount.optional("registered-from", YamlValue::date),
                    discount.optional("registered-until", YamlValue::date));
        });
    }

    static ContractTerms contract(YamlValue value, Fees fees) {
        var terms = value.section(
                "minimum-months",
                "max-contracts",
                "change-fee",
                "change-fee-to-lower",
                "yearly-fee-on-change",
                "early-downgrade",
                "index-band-percent");
        Function<YamlValue, String> feeId = id -> fees.oneOff(id.text())
                .orElseThrow(() -> id.fault("a price is missing: no one-off fee has the id " + id.text()))
                .id();
        return new ContractTerms(
                terms.find("minimum-months").map(YamlValue::count).orElse(0),
                terms.optional("max-contracts", YamlValue::positiveCount),
                terms.optional("change-fee", feeId),
                terms.optional("change-fee-to-lower", feeId),
                terms.isSet("yearly-fee-on-change"),
                terms.optional("early-downgrade", item -> {
                    var rule = item.section("from-months-left", "to-months-left", "fee");
                    return new ContractTerms.EarlyDowngrade(
                            rule.get("from-months-left").count(),
                            rule.get("to-months-left").count(),
                            feeId.apply(rule.get("fee")));
                }),
                terms.optional("index-band-percent", YamlValue::decimal));
    }
}
