package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.Formats;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import at.tarifblick.wording.UsageWords;
import java.io.PrintWriter;
import java.util.stream.Collectors;

/** The output of {@code rate} for a person. */
final class PlainRateReport implements RateReport {
    private static final Texts TEXTS = Texts.in(Language.ENGLISH);
    private static final Formats FORMATS = TEXTS.formats();

    private final PrintWriter out;
    private boolean anyBill;

    PlainRateReport(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void bill(SubscriberNumber subscriber, RatedMonth month) {
        anyBill = true;
        var terms = month.balance().terms();
        var words = new TariffWords(TEXTS, terms.tariff());
        out.printf(
                "%s, %s, %s%n%n",
                subscriber, FORMATS.month(terms.month()), terms.tariff().name());
        for (var entry : RatedMonth.joined(month.entries().stream()
                .filter(each -> each.outcome() instanceof Charge)
                .toList())) {
            if (entry.outcome() instanceof Charge charge) {
                var usage = entry.usage();
                var title =
                        new UsageWords(words).title(usage, usage.destination().number());
                var place = usage.country().isHome() ? "" : " in " + FORMATS.country(usage.country());
                row(FORMATS.timestamp(usage.start()) + "  " + title + place, FORMATS.money(charge.amount()));
                out.println("      " + new Explanations(words).text(charge));
            }
        }
        out.println();
        printTotals(month.balance(), words);
    }

    private void printTotals(Balance balance, TariffWords words) {
        var bill = balance.bill();
        bill.lines().forEach(line -> row(words.line(line, balance.terms()), FORMATS.money(line.amount())));
        row("", "----------");
        row(TEXTS.get("bill.total"), FORMATS.money(bill.total()));
        row("  " + TEXTS.get("bill.net"), FORMATS.money(bill.net()));
        row("  " + TEXTS.get("bill.vat", bill.vatPercent()), FORMATS.money(bill.vat()));
        if (!balance.tally().waived().isZero()) {
            out.println("  " + TEXTS.get("bill.waived", balance.tally().waived().payable()));
        }
        var left = balance.terms().stocks().stream()
                .map(stock -> balance.standing(stock, balance.terms().lastInstant()))
                .map(standing -> left(standing, words));
        out.printf("%n  Left: %s%n%n", left.collect(Collectors.joining("; ")));
    }

    private static String left(Standing standing, TariffWords words) {
        var stock = standing.stock();
        if (standing.isUnlimited() || stock.allowance() == Allowance.MINUTES_OR_SMS) {
            return standing.isUnlimited()
                    ? words.name(stock) + " unlimited"
                    : words.rough(stock.allowance(), standing.left());
        }
        return words.exact(stock.measure(), standing.left())
                + (stock.isEuLimit()
                        ? " of the EU limit"
                        : stock.scope().isGeneral() ? "" : " (" + words.name(stock) + ")");
    }

    private void row(String text, String amount) {
        out.printf("  %-72s %14s%n", text, amount);
    }

    @Override
    public void finish(Summary summary) {
        if (!anyBill) {
            out.println("No record was rated, so there is no bill.");
        }
        summary.held()
                .forEach(record -> out.printf(
                        "Held: %s of %s under %s: %s%n",
                        record.id(), record.subscriber(), record.tariffId(), record.reason()));
        summary.rejected().forEach(row -> out.printf("Rejected: %s, %s%n", row.file(), row.rejection()));
        if (summary.duplicates() > 0) {
            out.println("Duplicates, counted once: " + summary.duplicates());
        }
        if (!summary.comparison().isEmpty()) {
            out.printf("%nAll months compared, the best first%n");
        }
        for (var total : summary.comparison()) {
            row(
                    total.subscriber() + "  " + total.tariffId()
                            + (total.held() == 0 ? "" : ", without " + total.held() + " held"),
                    FORMATS.money(total.amount()));
        }
    }
}
