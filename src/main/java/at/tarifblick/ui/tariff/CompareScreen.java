package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Comparison;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.contract.TariffChange;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Level;
import at.tarifblick.control.Packs;
import at.tarifblick.documents.ContractSummary;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            add(Blocks.alert(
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
                            .sorted(Comparator.comparing((Comparison option) -> !option.pricesEverything())
                                    .thenComparing(Comparison::monthlyCost))
                            .map(option -> card(status, option))));
        }
    }

    private Component card(MonthStatus status, Comparison comparison) {
        var change = comparison.change();
        var formats = Viewer.formats();
        var saving = comparison.monthlySaving();
        var card = Blocks.cardWith(
                change.target().name(),
                !comparison.pricesEverything()
                        ? Blocks.badge(Level.NEAR, t("tariff.compare.partial"))
                        : saving.cents() > 0
                                ? Blocks.badge(Level.FINE, t("tariff.compare.saves", saving))
                                : Blocks.badge(Level.NEAR, t("tariff.compare.costs-more", saving.negated())));
        var facts = Blocks.div("facts", PackageFacts.included(termsAfter(change)));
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
                .ifPresent(day -> card.add(Blocks.alert(
                        Level.NEAR,
                        t(
                                change.target().included().stops()
                                        ? "tariff.compare.stopped"
                                        : "tariff.compare.throttled",
                                day),
                        "")));
        warn(card, "tariff.compare.lacks", comparison.lacking());
        warn(card, "tariff.compare.unpriced", comparison.unpriced());
        if (change.target().chargesForHomeData() && status.tariff().included().throttledKbit() != null) {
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

    private static void warn(Div card, String key, Set<Service> services) {
        if (!services.isEmpty()) {
            card.add(Blocks.alert(
                    Level.NEAR,
                    t(
                            key,
                            services.stream()
                                    .map(service -> t("usage.services", service))
                                    .collect(Collectors.joining(", "))),
                    ""));
        }
    }

    private MonthTerms termsAfter(TariffChange change) {
        return new MonthTerms(change.target(), subscription().contract(), change.from());
    }

    /** What ends with the present tariff. */
    private static String losses(MonthStatus status) {
        return Stream.of(
                        status.tariff().included().carryOverMegabytes() > 0 ? t("tariff.compare.loses-data") : "",
                        Packs.open(status).stream()
                                        .anyMatch(booking -> !booking.pack().isPass())
                                ? t("tariff.compare.loses-add-ons")
                                : "")
                .collect(Collectors.joining(" "));
    }

    private void confirm(TariffChange change) {
        var formats = Viewer.formats();
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("tariff.compare.from"), formats.date(change.from().atDay(1))),
                PackageFacts.fee(termsAfter(change)));
        change.fees().forEach(fee -> facts.add(Blocks.fact(t(fee.name()), formats.money(fee.amount()))));
        if (!change.yearlyFee().isZero()) {
            facts.add(Blocks.fact(t("bill.line.yearly-fee"), formats.money(change.yearlyFee())));
        }
        new Confirmation(
                        t("tariff.compare.choose", change.target().name()),
                        facts,
                        Blocks.details(
                                t("summary.title"),
                                ContractSummary.of(change, subscription()).parts(Viewer.texts()).stream()
                                        .flatMap(part ->
                                                Stream.of(new H3(part.heading()), Blocks.paragraph(part.text())))
                                        .toArray(Component[]::new)),
                        Blocks.div(
                                "actions",
                                Blocks.download(
                                        t("summary.pdf"),
                                        "line/" + subscription().id() + "/summary?tariff="
                                                + change.target().id())),
                        Blocks.quiet(t("contract.right")),
                        Blocks.quiet((t("tariff.compare.terms") + " " + losses(activeStatus())).strip()))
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
