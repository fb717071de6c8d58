package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.advice.Surprises;
import at.tarifblick.billing.Invoices;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.components.WhyHigher;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** What a month costs: its total in one row, and the items behind it. */
@SpringComponent
class MonthCosts {
    private final Surprises surprises;
    private final Invoices invoices;

    MonthCosts(Surprises surprises, Invoices invoices) {
        this.surprises = surprises;
        this.invoices = invoices;
    }

    /** Without an action yet, as the page that shows before the scripts can have none. */
    static Row total(MonthStatus status) {
        return Row.of(title(status))
                .figure(t(Phrase.total(status.balance().bill().total())));
    }

    Component row(MonthStatus status, Optional<Forecast> forecast) {
        var row = total(status)
                .note(forecast.map(MonthCosts::outlook).orElse(t("overview.with-vat")))
                .opening(() -> Sheet.showing(title(status), items(status)));
        row.addClassName("month-total");
        return row;
    }

    static String title(MonthStatus status) {
        return status.over()
                ? Viewer.formats().month(status.month())
                : t("overview.so-far", Viewer.formats().monthName(status.month()));
    }

    private static String outlook(Forecast forecast) {
        var expected = forecast.expectedTotal();
        if (expected.equals(forecast.status().balance().bill().total())) {
            return t("overview.forecast.same");
        }
        return expected.cents() < 0
                ? t("overview.forecast.credit", Brief.euros(expected.negated()))
                : t("overview.forecast.cost", Brief.euros(expected));
    }

    Component items(MonthStatus status) {
        var words = Viewer.words(status.tariff());
        var bill = status.balance().bill();
        var facts = Blocks.div(
                "facts",
                bill.lines().stream()
                        .map(line -> Blocks.fact(
                                words.line(line, status.terms()),
                                Viewer.formats().money(line.amount()))));
        var total = Blocks.fact(t("bill.total"), t(Phrase.total(bill.total())));
        total.addClassName("total");
        facts.add(total);
        var items = Blocks.div(
                "stack",
                facts,
                Blocks.quiet(
                        t("overview.vat", bill.vat().cents() < 0 ? bill.vat().negated() : bill.vat())));
        differingInvoice(status).map(Blocks::quiet).ifPresent(items::add);
        var credit = status.tariff().included().credit();
        if (credit != null && !status.over()) {
            items.add(Blocks.quiet(t("overview.credit", credit.minutes(), credit.amount())));
        }
        var tally = status.balance().tally();
        if (!tally.waived().isZero()) {
            items.add(Blocks.quiet(t("bill.waived", tally.waived().payable())));
        }
        if (!Viewer.actor().isStaff()) {
            WhyHigher.ifItIs(status, surprises.of(status)).ifPresent(items::add);
        }
        long id = status.subscription().id();
        items.add(
                tally.charged().isZero()
                        ? Blocks.linkButton(t("overview.to-charges"), Page.charges(id, status.month()))
                        : Blocks.linkButton(t("overview.to-extra"), Page.extraCharges(id, status.month())));
        return items;
    }

    /** Late usage makes a month differ from its own invoice, and the next month from that one's. */
    private Optional<String> differingInvoice(MonthStatus status) {
        if (status.current() || !Viewer.decides()) {
            return Optional.empty();
        }
        var line = status.subscription();
        return invoices.ofCustomer(Viewer.actor(), line.customerId()).stream()
                .filter(invoice -> invoice.stands() && invoice.month().equals(status.month()))
                .flatMap(invoice -> invoice.document().sections().stream()
                        .filter(section -> section.subscriptionId() == line.id()
                                && !section.total()
                                        .equals(status.balance().bill().total()))
                        .map(section -> t("overview.invoiced", invoice.printedNumber(), Phrase.total(section.total()))))
                .findFirst();
    }
}
