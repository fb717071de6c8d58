package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Comparison;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.contract.TariffChange;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

@Route(value = "line/:id/tariff/compare", layout = Shell.class)
@PermitAll
public class CompareScreen extends LineScreen {
    private final Comparisons comparisons;
    private final TariffChanges changes;

    CompareScreen(Lines lines, Comparisons comparisons, TariffChanges changes) {
        super(Page.TARIFF, lines);
        this.comparisons = comparisons;
        this.changes = changes;
    }

    @Override
    public String getPageTitle() {
        return t("tariff.compare");
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        var back = Blocks.linkButton(t("nav.tariff"), Page.TARIFF.path(status));
        var ordered = changes.ordered(subscription());
        var options = comparisons.of(subscription());
        if (ordered.isPresent()) {
            add(Blocks.callout(
                    Level.FINE,
                    t(
                            "tariff.ordered",
                            ordered.get().name(),
                            status.month().plusMonths(1).atDay(1)),
                    "",
                    back));
        } else if (options.isEmpty()) {
            add(Blocks.empty(
                    t("tariff.compare.none"),
                    t("tariff.compare.none-text", status.tariff().brand()),
                    back));
        } else {
            int months = options.getFirst().months();
            add(Blocks.paragraph(
                    months == 0
                            ? t("tariff.compare.fees-only")
                            : t(
                                    "tariff.compare.lead",
                                    Viewer.texts().count("unit.months", months),
                                    status.tariff().name())));
            add(Blocks.div(
                    "pair",
                    options.stream()
                            .sorted(Comparator.comparing(Comparison::monthlyCost))
                            .map(option -> card(status, option))));
        }
    }

    private Component card(MonthStatus status, Comparison comparison) {
        var change = comparison.change();
        var formats = Viewer.formats();
        var saving = comparison.monthlySaving();
        var card = Blocks.cardWith(
                change.target().name(),
                saving.cents() > 0
                        ? Blocks.badge(Level.FINE, t("tariff.compare.saves", saving))
                        : Blocks.badge(Level.NEAR, t("tariff.compare.costs-more", saving.negated())));
        var facts = Blocks.div("facts");
        Viewer.words(change.target())
                .included()
                .forEach((allowance, units) -> facts.add(Blocks.fact(t("usage.allowance", allowance), units)));
        facts.add(
                Blocks.fact(t("tariff.compare.would-cost"), t(Phrase.total(comparison.monthlyCost()))),
                Blocks.fact(t("tariff.compare.change-costs"), formats.money(change.cost())));
        card.add(facts);
        if (saving.cents() > 0 && !change.cost().isZero()) {
            card.add(Blocks.quiet(t(
                    "tariff.compare.pays-off",
                    Viewer.texts()
                            .count("unit.months", Math.ceilDiv(change.cost().cents(), saving.cents())))));
        }
        Optional.ofNullable(comparison.throttledFromDay())
                .ifPresent(day -> card.add(Blocks.callout(Level.NEAR, t("tariff.compare.throttled", day), "")));
        if (!comparison.lacking().isEmpty()) {
            card.add(Blocks.callout(
                    Level.NEAR,
                    t(
                            "tariff.compare.lacks",
                            comparison.lacking().stream()
                                    .map(service -> t("usage.services", service))
                                    .collect(Collectors.joining(", "))),
                    ""));
        }
        if (change.target().included().throttledKbit() == null
                && status.tariff().included().throttledKbit() != null) {
            card.add(Blocks.quiet(t("tariff.compare.charges-instead")));
        }
        card.add(
                change.possible()
                        ? Blocks.div(
                                "actions",
                                Blocks.button(
                                        t(
                                                "tariff.compare.choose",
                                                change.target().name()),
                                        () -> confirm(change)))
                        : Blocks.quiet(t("refused.downgrade-too-early")));
        return card;
    }

    private void confirm(TariffChange change) {
        var formats = Viewer.formats();
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("tariff.compare.from"), formats.date(change.from().atDay(1))),
                Blocks.fact(
                        t("bill.line.monthly-fee"),
                        formats.money(change.target().fees().monthly())));
        change.fees().forEach(fee -> facts.add(Blocks.fact(t(fee.name()), formats.money(fee.amount()))));
        if (!change.yearlyFee().isZero()) {
            facts.add(Blocks.fact(t("bill.line.yearly-fee"), formats.money(change.yearlyFee())));
        }
        new Confirmation(
                        t("tariff.compare.choose", change.target().name()),
                        facts,
                        Blocks.quiet(t("tariff.compare.terms")))
                .forCustomer()
                .ask(
                        t("common.order"),
                        actor -> changes.order(actor, subscription().id(), change),
                        done(t(
                                "tariff.ordered",
                                change.target().name(),
                                change.from().atDay(1))));
    }
}
