package at.tarifblick.billing;

import at.tarifblick.contract.Customer;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks over a run's invoices for what may be wrong. It keeps only the highest of each kind. */
public final class Review {
    private static final int HIGHEST_SHOWN = 5;
    private static final int MOST_OF_A_KIND = 50;
    private static final int USUAL_OF_MONTHS = 6;
    private static final Money NOTICEABLE = Money.of("20");

    public enum Kind {
        NEEDS_ADDRESS,
        FAR_ABOVE_USUAL,
        NEGATIVE,
        OFFSETS_LATER,
        NO_VAT_ID,
        NO_ADDRESS,
        HIGHEST
    }

    /** What is usual is the median of the customer's last invoices, where there are any. */
    public record Finding(
            Kind kind,
            long customerId,
            String customer,
            Money total,
            @Nullable Money usual) {}

    private final Map<Kind, List<Finding>> kept = new EnumMap<>(Kind.class);
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final LongSummaryStatistics totals = new LongSummaryStatistics();

    Review() {}

    void add(Customer customer, Drafts.Draft draft) {
        var total = draft.total();
        var last = draft.earlierTotals().reversed().stream()
                .limit(USUAL_OF_MONTHS)
                .sorted()
                .toList();
        var usual = last.isEmpty() ? null : last.get(last.size() / 2);
        totals.accept(total.cents());

        for (var kind : Kind.values()) {
            boolean applies = switch (kind) {
                case NEEDS_ADDRESS -> Obstacles.needsAddress(customer, total);
                case FAR_ABOVE_USUAL ->
                    usual != null
                            && total.compareTo(usual.times(2)) > 0
                            && total.compareTo(usual.plus(NOTICEABLE)) >= 0;
                case NEGATIVE -> total.cents() < 0;
                case NO_VAT_ID -> customer.vatId().isEmpty() && total.compareTo(Obstacles.LARGE_INVOICE) > 0;
                case NO_ADDRESS -> Obstacles.hasNoAddress(customer) && !Obstacles.needsAddress(customer, total);
                case OFFSETS_LATER -> draft.offsetsLater();
                case HIGHEST -> total.cents() > 0;
            };
            if (applies) {
                keep(new Finding(kind, customer.id(), customer.number(), total, usual));
            }
        }
    }

    private void keep(Finding finding) {
        counts.merge(finding.kind(), 1L, Long::sum);
        var list = kept.computeIfAbsent(finding.kind(), kind -> new ArrayList<>());
        list.add(finding);
        list.sort(Comparator.comparingLong(each -> -Math.abs(each.total().cents())));
        if (list.size() > (finding.kind() == Kind.HIGHEST ? HIGHEST_SHOWN : MOST_OF_A_KIND)) {
            list.removeLast();
        }
    }

    BillRuns.Result result(List<BillRuns.Failure> failures, List<Label> further) {
        var warnings = new ArrayList<>(further);

        warn(warnings, Kind.NEEDS_ADDRESS, "invoice.warning.address", Obstacles.SMALL_INVOICE);
        warn(warnings, Kind.NO_VAT_ID, "invoice.warning.vat-id", Obstacles.LARGE_INVOICE);
        warn(warnings, Kind.OFFSETS_LATER, "invoice.warning.offsets-later", Money.ZERO);
        return new BillRuns.Result(
                totals.getCount(),
                new Money(totals.getSum()),
                failures,
                warnings,
                kept.values().stream().flatMap(List::stream).toList());
    }

    private void warn(List<Label> warnings, Kind kind, String key, Money above) {
        var found = kept.get(kind);
        if (found != null) {
            warnings.add(Phrase.of(
                            key,
                            above,
                            counts.getOrDefault(kind, 0L),
                            found.stream().map(Finding::customer).collect(Collectors.joining(", ")))
                    .label());
        }
    }
}
