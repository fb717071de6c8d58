package at.tarifblick.billing;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.Recipes;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Does what a customer with a pocket calculator would: reads each printed line, multiplies, and adds up. */
class LinesByHandTest {
    private static final int SEEDS = 25;
    private static final String FIGURE = "(-?[\\d.]+)";

    /** Constructs of which no recipe has an example. */
    private static final String ODD = """
        fees: {monthly: 13.37, activation: 19.90, yearly: 27}
        included: {minutes: 900, sms: 5, data: 700 MB, unused-minutes-credit: {per-minutes: 7, credit: 0.03}}
        home: {call: 0.0777 per minute 30/1, sms: 0.0333, data: 0.37 per started 250 MB in 64 kB steps}
        international: {world: {call: 0.50 per call, sms: 0.255}}
        roaming:
          zones: {world: {call: 1.999 per minute 1/1, call-in: 0.01 per minute 60/10, sms: 0.35}}
          data-zones: {world: {data: 1.50 per 100 kB in 1 kB steps}}
        discounts: [{id: odd, name: Odd, monthly: 12.5 %}]
        """;

    @Test
    void quantityTimesPriceGivesEveryLineAndTheLinesGiveTheBill() {
        var tariffs = Stream.of(
                        Sheets.CATALOG.allVersions().stream(),
                        Sheets.SAMPLES.allVersions().stream(),
                        Sheets.own(ODD).allVersions().stream(),
                        Recipes.files().stream()
                                .map(file -> TariffFiles.draft(Recipes.parse(file), TariffFiles.shipped())))
                .flatMap(Function.identity())
                .toList();
        var bases = EnumSet.noneOf(Part.Basis.class);
        var kinds = EnumSet.noneOf(Bill.Kind.class);
        var texts = new HashSet<String>();
        for (int i = 0; i < tariffs.size() * SEEDS; i++) {
            var month = new RandomMonth(tariffs.get(i / SEEDS), i).rate();
            var lines = MonthLines.of(month);
            check(lines, month.balance().bill(), "seed " + i);

            lines.forEach(line -> texts.add(line.text().english()));
            month.balance().bill().lines().forEach(line -> kinds.add(line.kind()));
            month.entries().stream()
                    .flatMap(entry ->
                            entry.outcome() instanceof Charge charge ? charge.parts().stream() : Stream.empty())
                    .flatMap(part -> part instanceof Part.Priced priced ? Stream.of(priced.basis()) : Stream.empty())
                    .forEach(bases::add);
        }
        assertThat(bases).as("the prices that were met").containsExactly(Part.Basis.values());
        assertThat(kinds).as("the lines that were met").containsExactly(Bill.Kind.values());
        assertThat(texts).anyMatch(text -> text.contains("waived")).anyMatch(text -> text.startsWith("Rounding"));
    }

    private static void check(List<InvoiceDocument.Line> lines, Bill bill, String seed) {
        for (var line : lines) {
            var quantity = line.quantity();
            if (quantity == null) {
                assertThat(line.text().english()).as(seed).startsWith("Rounding");
                assertThat(Math.abs(line.amount().cents()))
                        .as("%s: at most half a cent for each usage line", seed)
                        .isLessThanOrEqualTo(lines.stream()
                                        .filter(each -> each.charges() != null)
                                        .count()
                                / 2);
            } else {
                var german = quantity.german().replace(".", "").replace(',', '.');
                assertThat(List.of(byHand(quantity.english().replace(",", "")), byHand(german)))
                        .as("%s: %s", seed, line)
                        .containsOnly(line.amount());
            }
        }
        assertThat(sum(lines.stream())).as(seed).isEqualTo(bill.total());
        assertThat(sum(lines.stream().filter(line -> line.vatPercent() > 0)))
                .as(seed)
                .isEqualTo(bill.taxable());
    }

    /** Takes a quantity in either language, with a decimal point and no grouping. */
    private static Money byHand(String printed) {
        var text = printed.replaceAll("€\u00a0?", "").replace('\u00a0', ' ').replace('−', '-');
        var difference = read(text, "# (?:instead of|statt) #");
        if (!difference.isEmpty()) {
            return Money.of(difference.getFirst().subtract(difference.getLast()));
        }
        var divisors = Map.of(
                "# × #", 1,
                "# × # ?% × #", 100,
                "# × [\\d.]+ (?:[kMG]B|minutes|Minuten) (?:at|zu) #", 1,
                "# (?i:minute[sn]?) (?:at|zu) # (?:per minute|pro Minute)", 1,
                "# s (?:at|zu) # (?:per minute|pro Minute)", 60,
                "# MB (?:at|zu) # (?:per|pro) MB", 1,
                "# GB (?:at|zu) # (?:per|pro) GB", 1);
        var share = Pattern.compile("^(\\d+)/(\\d+)").matcher(text);
        long days = share.find() ? Long.parseLong(share.group(2)) : 1;
        for (var form : divisors.entrySet()) {
            var factors = read(share.replaceFirst("$1"), form.getKey());
            if (!factors.isEmpty()) {
                return Money.of(factors.stream()
                        .reduce(BigDecimal.ONE, BigDecimal::multiply)
                        .divide(BigDecimal.valueOf(days * form.getValue()), 2, RoundingMode.HALF_UP));
            }
        }
        throw new AssertionError("No reader could work out " + printed);
    }

    /** The figures at the form's {@code #}; none where the text has another form. */
    private static List<BigDecimal> read(String text, String form) {
        var found = Pattern.compile(form.replace("#", FIGURE)).matcher(text);
        return found.matches()
                ? IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(group -> new BigDecimal(found.group(group)))
                        .toList()
                : List.of();
    }

    private static Money sum(Stream<InvoiceDocument.Line> lines) {
        return lines.map(InvoiceDocument.Line::amount).reduce(Money.ZERO, Money::plus);
    }
}
