package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a tariff costs and includes in a full month, for its own page and for the comparison. */
final class PackageFacts {
    private PackageFacts() {}

    static Component fee(MonthTerms terms) {
        var fact = Blocks.fact(t("bill.line.monthly-fee"), Viewer.formats().money(terms.monthlyFee()));
        laterFee(terms).ifPresent(later -> fact.add(Blocks.span("note", later)));
        return fact;
    }

    /** Present while the lower fee of the first months applies. */
    static Optional<String> laterFee(MonthTerms terms) {
        var first = terms.tariff().fees().firstMonths();
        var start = terms.contract().start();
        return first != null && start != null && terms.contract().isAmongFirst(first.months(), terms.month())
                ? Optional.of(t(
                        "tariff.later-fee",
                        terms.regularFee(),
                        YearMonth.from(start).plusMonths(first.months())))
                : Optional.empty();
    }

    /** "60 GB · 1,000 minutes · 100 SMS a month". */
    static String inOneLine(Tariff tariff) {
        var words = Viewer.words(tariff);
        var units = tariff.included().quotas().stream()
                .filter(quota -> quota.scope().isGeneral())
                .sorted(Comparator.comparing(quota -> quota.allowance() != Allowance.DATA))
                .map(quota -> quota.isUnlimited() ? words.quota(quota) : words.size(quota))
                .collect(Collectors.joining(" · "));
        return units.isEmpty() ? t("tariff.nothing-included") : t("tariff.each-month", units);
    }

    static Stream<Component> included(MonthTerms terms) {
        var tariff = terms.tariff();
        var words = Viewer.words(tariff);
        var facts = Stream.<Component>builder();
        for (var quota : tariff.included().quotas()) {
            var name = quota.name();
            var fact = Blocks.fact(name == null ? t("usage.allowance", quota.allowance()) : t(name), words.size(quota));
            if (!quota.scope().isGeneral()) {
                fact.add(Blocks.span("note", words.where(quota.scope())));
            } else if (quota.allowance() == Allowance.DATA && tariff.included().carryOverMegabytes() > 0) {
                fact.add(Blocks.span(
                        "note",
                        t(
                                "overview.carried-on",
                                words.rough(Measure.VOLUME, tariff.included().carryOverMegabytes() * Volume.MB))));
            }
            facts.add(fact);
            if (quota.id().equals(Allowance.DATA.id())) {
                tariff.roaming()
                        .euDataIn(terms.month())
                        .ifPresent(row -> facts.add(Blocks.fact(
                                t("tariff.of-it-in-eu"),
                                words.rough(
                                        Allowance.EU_DATA,
                                        Math.min(row.megabytesAt(terms.monthlyFee()), quota.units()) * Volume.MB))));
            }
        }
        words.speeds()
                .ifPresent(speeds -> facts.add(
                        Blocks.div("fact", Blocks.span("name", t("tariff.speed")), Blocks.span("note", speeds))));
        if (!tariff.roaming().isOffered()) {
            facts.add(Blocks.fact(t("nav.roaming"), t("tariff.no-price")));
        }
        return facts.build();
    }
}
