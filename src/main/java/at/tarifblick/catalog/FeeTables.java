package at.tarifblick.catalog;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.ContractTerms;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Reads the parts of a tariff file that are not about usage: fees, discounts and contract terms. */
record FeeTables(Reading in) {
    Fees fees(YamlValue value) {
        var fees = in.section(value, "monthly", "first-months", "activation", "yearly", "one-off");
        var once = new Values.Once();
        return new Fees(
                in.money(fees, "monthly"),
                in.find(fees, "activation", in::money).orElse(Money.ZERO),
                in.find(fees, "yearly", in::money).orElse(Money.ZERO),
                in.list(fees, "one-off", item -> {
                    var fee = in.section(item, "id", "name", "price", "vat-free");
                    boolean taxable = !in.isSet(fee, "vat-free");
                    var notation = taxable
                            ? in.notation()
                            : new Notation(0, in.notation().megabytesPerGigabyte());
                    return new Fees.OneOff(
                            in.required(fee, "id", once::id, ""),
                            in.name(fee),
                            in.required(fee, "price", price -> price.as(notation::money), Money.ZERO),
                            taxable);
                }),
                in.optional(fees, "first-months", item -> {
                    var first = in.section(item, "months", "monthly");
                    return new Fees.FirstMonths(in.positive(first, "months"), in.money(first, "monthly"));
                }));
    }

    List<Discount> discounts(Section tariff, Fees fees) {
        var once = new Values.Once();
        return in.list(tariff, "discounts", item -> {
            var discount = in.section(item, "id", "name", "monthly", "months", "registered-from", "registered-until");
            boolean inPercent = discount.find("monthly")
                    .filter(monthly -> monthly instanceof YamlValue.Scalar given
                            && given.content().contains("%"))
                    .isPresent();
            var percent = inPercent
                    ? in.required(discount, "monthly", monthly -> monthly.as(Notation::percent), BigDecimal.ZERO)
                    : null;
            return new Discount(
                    in.required(discount, "id", once::id, ""),
                    in.name(discount),
                    percent == null
                            ? in.money(discount, "monthly")
                            : fees.monthly().share(percent.movePointRight(6).longValueExact(), 100_000_000),
                    in.optional(discount, "registered-from", YamlValue::date),
                    in.optional(discount, "registered-until", YamlValue::date),
                    percent,
                    in.optional(discount, "months", YamlValue::positiveCount));
        });
    }

    ContractTerms contract(YamlValue value, Fees fees) {
        var terms = in.section(
                value,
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
                in.find(terms, "minimum-months", YamlValue::count).orElse(0),
                in.optional(terms, "max-contracts", YamlValue::positiveCount),
                in.optional(terms, "change-fee", feeId),
                in.optional(terms, "change-fee-to-lower", feeId),
                in.isSet(terms, "yearly-fee-on-change"),
                in.optional(terms, "early-downgrade", item -> {
                    var rule = in.section(item, "from-months-left", "to-months-left", "fee");
                    return new ContractTerms.EarlyDowngrade(
                            in.required(rule, "from-months-left", YamlValue::count, 0),
                            in.required(rule, "to-months-left", YamlValue::count, 0),
                            in.required(rule, "fee", feeId, ""));
                }),
                in.optional(terms, "index-band-percent", band -> band.as(Notation::percent)));
    }
}
