package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Unavailable;
import at.tarifblick.advice.Comparison;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.TariffChange;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Level;
import at.tarifblick.control.Packs;
import at.tarifblick.documents.ContractSummary;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.contract.WithdrawalRow;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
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
    private final WithdrawalRow withdrawal;

    CompareScreen(Lines lines, Comparisons comparisons, TariffChanges changes, WithdrawalRow withdrawal) {
        super(Page.TARIFF, lines);
        this.comparisons = comparisons;
        this.changes = changes;
        this.withdrawal = withdrawal;
    }

    @Override
    public String getPageTitle() {
        return t("tariff.change");
    }

    @Override
    protected Optional<String> parentAddress() {
        return Optional.of(Page.TARIFF.path(subscription().id()));
    }

    @Override
    protected String addressFor(Subscription other) {
        return super.addressFor(other) + "/compare";
    }

    @Override
    protected void draw() {
        if (!Page.PRICES.isOpenTo(Viewer.actor())) {
            throw new Unavailable();
        }
        var status = activeStatus();
        var ordered = changes.ordered(subscription());
        if (ordered.isPresent()) {
            add(
                    Blocks.alert(
                            Level.FINE,
                            t(
                                    "tariff.ordered",
                                    ordered.get().name(),
                                    status.month().plusMonths(1).atDay(1)),
                            ""),
                    Row.list(withdrawal.of(this).stream()));
            return;
        }
        var options = comparisons.of(subscription());
        if (options.isEmpty()) {
            add(Blocks.empty(
                    t("tariff.compare.none"),
                    t("tariff.compare.none-text", status.tariff().brand())));
            return;
        }
        int months = options.getFirst().months();
        add(
                Blocks.quiet(
                        months == 0
                                ? t("tariff.compare.fees-only")
                                : t(
                                        "tariff.compare.lead",
                                        Viewer.texts().count("unit.months", months),
                                        status.tariff().name())),
                Blocks.div(
                        "pair",
                        options.stream()
                                .sorted(Comparator.comparing((Comparison option) -> !option.servesAsWell())
                                        .thenComparing(Comparison::monthlyCost))
                                .map(option -> card(status, option))));
    }

    /** What a tariff would have cost is shown only where it would have carried all the use. */
    private Component card(MonthStatus status, Comparison comparison) {
        var change = comparison.change();
        var target = change.target();
        var saving = comparison.monthlySaving();
        var card = Blocks.div(
                "card tariff-card",
                Blocks.div(
                        "card-head",
                        new H2(target.name()),
                        Blocks.span(
                                "amount",
                                Viewer.formats().money(termsAfter(change).monthlyFee()))),
                Blocks.quiet(PackageFacts.inOneLine(target)));
        if (!comparison.servesAsWell()) {
            card.add(drawbacks(comparison));
        } else if (comparison.saves()) {
            var cost = t("tariff.compare.would-cost", Phrase.total(comparison.monthlyCost()));
            var months = Viewer.texts()
                    .count("unit.months", Math.ceilDiv(change.cost().cents(), saving.cents()));
            card.add(Blocks.alert(
                    Level.FINE,
                    t("tariff.compare.saves", saving),
                    change.cost().isZero() ? cost : cost + " " + t("tariff.compare.pays-off", months)));
        } else if (comparison.months() > 0) {
            card.add(Blocks.paragraph(
                    t(saving.isZero() ? "tariff.compare.same" : "tariff.compare.costs-more", saving.negated())));
        }
        var name = t("tariff.compare.choose", target.name());
        var row = Row.of(name);
        var cost = change.cost().isZero() ? t("tariff.compare.free") : t("tariff.compare.change-costs", change.cost());
        card.add(
                change.possible()
                        ? RowName.of(name, row.note(cost).opening(() -> confirm(status, comparison)))
                        : Blocks.quiet(t("refused.downgrade-too-early")));
        return card;
    }

    private static Component drawbacks(Comparison comparison) {
        var day = comparison.throttledFromDay();
        boolean slows = comparison.change().target().included().throttledKbit() != null;
        var text = String.join(
                " ",
                day == null ? "" : t(slows ? "tariff.compare.throttled" : "tariff.compare.stopped", day),
                about("tariff.compare.lacks", comparison.lacking()),
                about("tariff.compare.unpriced", comparison.unpriced()));
        return Blocks.alert(Level.NEAR, t("tariff.compare.partial"), text.strip());
    }

    private static String about(String key, Set<Service> services) {
        var names = services.stream().map(service -> t("usage.services", service));
        return services.isEmpty() ? "" : t(key, names.collect(Collectors.joining(", ")));
    }

    private MonthTerms termsAfter(TariffChange change) {
        return new MonthTerms(change.target(), subscription().contract(), change.from());
    }

    /** What ends with the present tariff. */
    private static String losses(MonthStatus status, Tariff target) {
        return Stream.of(
                        target.chargesForHomeData()
                                        && status.tariff().included().throttledKbit() != null
                                ? t("tariff.compare.charges-instead")
                                : "",
                        status.tariff().included().carryOverMegabytes() > 0 ? t("tariff.compare.loses-data") : "",
                        Packs.open(status).stream()
                                        .anyMatch(booking -> !booking.pack().isPass())
                                ? t("tariff.compare.loses-add-ons")
                                : "")
                .collect(Collectors.joining(" "));
    }

    private void confirm(MonthStatus status, Comparison comparison) {
        var change = comparison.change();
        var formats = Viewer.formats();
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("tariff.compare.from"), formats.date(change.from().atDay(1))),
                PackageFacts.fee(termsAfter(change)));
        change.fees().forEach(fee -> facts.add(Blocks.fact(t(fee.name()), formats.money(fee.amount()))));
        if (!change.yearlyFee().isZero()) {
            facts.add(Blocks.fact(t("bill.line.yearly-fee"), formats.money(change.yearlyFee())));
        }
        PackageFacts.included(termsAfter(change)).forEach(facts::add);
        new Confirmation(
                        t("tariff.compare.choose", change.target().name()),
                        comparison.servesAsWell() ? facts : Blocks.div("stack", drawbacks(comparison), facts),
                        Blocks.details(
                                t("summary.title"),
                                ContractSummary.of(change, subscription()).parts(Viewer.texts()).stream()
                                        .flatMap(part ->
                                                Stream.of(new H3(part.heading()), Blocks.paragraph(part.text())))
                                        .toArray(Component[]::new)),
                        Row.of(t("summary.pdf"))
                                .downloading("line/" + subscription().id() + "/summary?tariff="
                                        + change.target().id()),
                        Blocks.quiet(t("contract.right")),
                        Blocks.quiet((t("tariff.compare.terms") + " " + losses(status, change.target())).strip()))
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
