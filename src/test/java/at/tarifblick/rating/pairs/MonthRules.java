package at.tarifblick.rating.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import at.tarifblick.Uses;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.billing.InvoiceLines;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.wording.BillJson;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.MissingPriceWords;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** What must hold of any month on a {@link RandomTariff}. */
record MonthRules(RatedMonth month) {
    /** An open place of a text, or a figure of a hundred billion, as "unlimited" gives when it is taken for a number. */
    private static final Pattern GARBLED = Pattern.compile("\\{\\d}|null|\\d{1,3}([.,]\\d{3}){4}|(?<![.,\\d])\\d{12}");

    private MonthTerms terms() {
        return month.balance().terms();
    }

    private Stream<TariffWords> inBothLanguages() {
        return Stream.of(Language.values()).map(language -> new TariffWords(Texts.in(language), terms().tariff()));
    }

    void everyChargeIsOfSaneSizeAndExplained() {
        var missing = new MissingPriceWords(terms().tariff(), terms().month());
        var sum = Amount.ZERO;
        for (var entry : month.entries()) {
            Supplier<String> which = entry::toString;
            if (entry.outcome() instanceof Charge charge) {
                assertThat(charge.amount()).as(which).isBetween(Amount.ZERO, dearest(entry.usage()));
                assertThat(charge.parts().stream().map(Part::amount).reduce(Amount.ZERO, Amount::plus))
                        .as(which)
                        .isEqualTo(charge.amount());
                charge.parts().forEach(part -> isQuantityTimesPrice(part, which));
                inBothLanguages().forEach(words -> isReadable(new Explanations(words).text(charge)));
                sum = sum.plus(charge.amount());
            } else if (entry.outcome() == Held.NO_PRICE) {
                var reason = missing.reason(entry.usage());
                assertThat(reason).as(which).isPresent();
                inBothLanguages()
                        .forEach(words -> isReadable(reason.orElseThrow().in(words.texts())));
            }
        }
        assertThat(amountOf(Bill.Kind.USAGE)).isEqualTo(sum.payable());
    }

    /** A service's price and the roaming price, each at its most and for two minutes more; or €20 a MB and a started GB. */
    private static Amount dearest(Usage usage) {
        long euros = usage.service() == Service.DATA
                ? 20 * (usage.bytesDown() / Uses.MB + 2) + 4
                : 20 * (usage.seconds() / 60 + 3);
        return Amount.of(BigDecimal.valueOf(euros));
    }

    /** To the last decimal, which may have gone to another part of the record. */
    private static void isQuantityTimesPrice(Part part, Supplier<String> which) {
        if (part instanceof Part.Priced priced) {
            assertThat(priced.amount().euros())
                    .as(which)
                    .isCloseTo(
                            share(
                                    priced.rate().amount().euros(),
                                    priced.quantity(),
                                    priced.rate().per(),
                                    6),
                            within(new BigDecimal("0.000001")));
        }
    }

    void everyLineIsItsQuantityTimesItsPrice() {
        for (var item : month.balance().billItems()) {
            var percent = item.percentOff();
            var price = percent == null
                    ? item.price().euros()
                    : item.price().euros().multiply(percent).movePointLeft(2).negate();
            assertThat(item.line().amount().euros())
                    .as(item::toString)
                    .isEqualByComparingTo(share(price, item.quantity(), item.per(), 2));
            var kind = item.line().kind();
            assertThat(item.line().amount().cents() < 0)
                    .as(item::toString)
                    .isEqualTo(kind.isCredit() || kind == Bill.Kind.DISCOUNT);
            if (kind != Bill.Kind.USAGE && !kind.isCredit()) {
                assertThat(item.line().amount().euros().abs())
                        .as(item::toString)
                        .isLessThanOrEqualTo(BigDecimal.valueOf(100));
            }
        }
        var lines = InvoiceLines.of(month);
        assertThat(lines.stream().map(InvoiceDocument.Line::amount).reduce(Money.ZERO, Money::plus))
                .isEqualTo(month.balance().bill().total());
        for (var line : lines) {
            var quantity = line.quantity();
            if (quantity == null) {
                assertThat(Math.abs(line.amount().cents()))
                        .as("the rounding, at half a cent a line")
                        .isLessThanOrEqualTo(lines.size() / 2 + 1);
            } else {
                Stream.of(line.text(), quantity)
                        .flatMap(label -> Stream.of(label.german(), label.english()))
                        .forEach(MonthRules::isReadable);
            }
        }
    }

    void onlyDiscountsAndCreditsLowerTheBillAndByNoMoreThanTheyAreWorth() {
        long discounts = month.balance().bill().lines().stream()
                .filter(line -> line.kind() == Bill.Kind.DISCOUNT)
                .count();
        // Where one discount follows another, each is rounded by itself.
        var rounding = new Money(Math.max(0, discounts - 1));
        assertThat(amountOf(Bill.Kind.DISCOUNT).negated())
                .isLessThanOrEqualTo(amountOf(Bill.Kind.MONTHLY_FEE).plus(rounding));
        assertThat(amountOf(Bill.Kind.UNUSED_MINUTES_CREDIT).negated()).isEqualTo(creditForMinutes());
        var credits = terms().events(ContractEvent.CreditGranted.class).stream()
                .map(ContractEvent.CreditGranted::amount)
                .reduce(creditForMinutes(), Money::plus);
        assertThat(month.balance().bill().total())
                .isGreaterThanOrEqualTo(credits.plus(rounding).negated());
    }

    private Money creditForMinutes() {
        var included = terms().tariff().included();
        var credit = included.credit();
        if (credit == null) {
            return Money.ZERO;
        }
        long own = Math.ceilDiv(
                included.units().getOrDefault(Allowance.MINUTES, 0L)
                        * terms().activeDays().size(),
                terms().month().lengthOfMonth());
        long seconds = month.entries().stream()
                .mapToLong(entry -> entry.outcome() instanceof Charge charge ? charge.covered(Allowance.MINUTES) : 0)
                .sum();
        return credit.amount().times(Math.max(0, own - Math.ceilDiv(seconds, 60)) / credit.minutes());
    }

    void noMeterIsAbsurd() {
        var balance = month.balance();
        for (var stock : terms().stocks()) {
            var standing = balance.standing(stock, terms().lastInstant());
            assertThat(standing.used()).as(stock::toString).isBetween(0L, standing.size());
            inBothLanguages()
                    .forEach(words -> isReadable(words.name(stock) + words.rough(stock.allowance(), standing.left())));
        }
        assertThat(balance.closing().of("carried-over"))
                .isBetween(0L, terms().tariff().included().carryOverMegabytes() * Volume.MB);
        var text = new StringWriter();
        try (var json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            BillJson.write(json, SubscriberNumber.parse("06770000001"), month);
        }
        isReadable(text.toString().replace("+436770000001", ""));
    }

    private Money amountOf(Bill.Kind kind) {
        return month.balance().bill().lines().stream()
                .filter(line -> line.kind() == kind)
                .map(Bill.Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    private static BigDecimal share(BigDecimal price, long quantity, long per, int decimals) {
        return price.multiply(BigDecimal.valueOf(quantity))
                .divide(BigDecimal.valueOf(per), decimals, RoundingMode.HALF_UP);
    }

    private static void isReadable(String text) {
        assertThat(text).isNotBlank().doesNotContainPattern(GARBLED);
    }
}
