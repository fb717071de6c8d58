package at.tarifblick.contract;

import at.tarifblick.contract.RowOutcome.Difference;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.Particulars;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Compares a row with what is stored. What the line has moved on from by itself is no difference: a tariff, a discount or a
 * fee that it has had.
 */
final class Differences {
    private Differences() {}

    static List<Difference> of(Customer customer, Map<CustomerColumn, String> stated) {
        var contact = customer.contact();
        return differing(
                stated,
                Map.of(
                        CustomerColumn.NAME,
                        contact.name(),
                        CustomerColumn.EMAIL,
                        contact.email(),
                        CustomerColumn.STREET,
                        contact.street(),
                        CustomerColumn.POSTCODE,
                        contact.postcode(),
                        CustomerColumn.CITY,
                        contact.city(),
                        CustomerColumn.COUNTRY,
                        contact.country(),
                        CustomerColumn.PAPER,
                        Particulars.spelling(customer.paper()),
                        CustomerColumn.VAT_ID,
                        customer.vatId(),
                        CustomerColumn.LANGUAGE,
                        customer.language().code()));
    }

    /** With the bars and limits as they were set up to an instant. */
    static List<Difference> of(Subscription line, Map<CustomerColumn, String> stated, RowEvents wanted, Instant at) {
        var contract = line.contract();
        var stored = new EnumMap<CustomerColumn, String>(CustomerColumn.class);
        stored.put(CustomerColumn.START, line.start().toString());
        if (!Objects.toString(line.numbers().end(), "").equals(stated.get(CustomerColumn.END))) {
            stored.put(CustomerColumn.END, Objects.toString(contract.end(), ""));
        }
        var carried = line.carriedOver();
        stored.put(CustomerColumn.CARRIED_OVER_MB, carried == null ? "" : Long.toString(carried.megabytes()));
        stored.put(CustomerColumn.BILLED_FROM, Objects.toString(line.billable().from(), ""));
        stored.put(CustomerColumn.IMSI, line.imsi());
        var bars = contract.barsAt(at);
        if (!bars.equals(wanted.bars(bars))) {
            stored.put(CustomerColumn.BARS, Particulars.spelling(bars));
        }
        var tariff = stated.get(CustomerColumn.TARIFF);
        if (!contract.firstTariffId().equals(tariff)
                && contract.all(ContractEvent.TariffChanged.class).stream()
                        .noneMatch(change -> change.tariffId().equals(tariff))) {
            stored.put(CustomerColumn.TARIFF, contract.tariffIdIn(line.nearestMonth(wanted.running())));
        }
        if (contract.all(ContractEvent.DiscountSet.class).stream()
                .noneMatch(set -> Objects.equals(set.discountId(), stated.get(CustomerColumn.DISCOUNT)))) {
            stored.put(
                    CustomerColumn.DISCOUNT,
                    contract.latest(ContractEvent.DiscountSet.class, Instant.MAX)
                            .map(ContractEvent.DiscountSet::discountId)
                            .orElse(""));
        }
        for (var limit : Limit.values()) {
            var set = contract.all(ContractEvent.LimitSet.class).reversed().stream()
                    .filter(each -> each.limit() == limit
                            && !each.thisMonthOnly()
                            && !each.at().isAfter(at))
                    .findFirst();
            var amount = set.isPresent() ? set.get().amount() : wanted.usual(limit);
            if (!Objects.equals(amount, wanted.amount(limit))) {
                stored.put(
                        CustomerColumn.of(limit),
                        Objects.toString(amount, limit == Limit.PERSONAL ? "" : Particulars.WAIVED));
            }
        }
        putFee(stored, line, wanted);
        return differing(stated, stored);
    }

    private static void putFee(Map<CustomerColumn, String> stored, Subscription line, RowEvents wanted) {
        var contract = line.contract();
        var fees = contract.all(ContractEvent.MonthlyFeeSet.class).reversed().stream()
                .filter(set -> set.tariffId().equals(contract.tariffIdIn(BillingTime.month(set.at()))))
                .toList();
        var same = fees.stream()
                .filter(set -> set.monthly().equals(wanted.given().monthlyFee()))
                .findFirst();
        if (same.isEmpty() && !(fees.isEmpty() && wanted.fee(line).isEmpty())) {
            stored.put(
                    CustomerColumn.MONTHLY_FEE,
                    fees.isEmpty() ? "" : fees.getFirst().monthly().toString());
        }
        // After a change of tariff, the fee's month is the earlier tariff's business.
        same.filter(set -> contract.all(ContractEvent.TariffChanged.class).stream()
                        .noneMatch(change -> change.at().isAfter(set.at())))
                .map(set -> BillingTime.month(set.at()))
                .filter(month -> wanted.given().monthlyFeeFrom() != null && !month.equals(wanted.feeMonth(line)))
                .ifPresent(month -> stored.put(CustomerColumn.MONTHLY_FEE_FROM, month.toString()));
    }

    /** An earlier release stored the dash that now stands for none. */
    private static List<Difference> differing(Map<CustomerColumn, String> stated, Map<CustomerColumn, String> stored) {
        var differences = new ArrayList<Difference>();
        stated.forEach((column, to) -> {
            var from = stored.get(column);
            if (from != null && !from.equals(to) && !(to.isEmpty() && from.equals(CustomerFile.NONE))) {
                differences.add(new Difference(column, from, to));
            }
        });
        return differences;
    }

    static String columns(List<Difference> differences) {
        return differences.stream()
                .map(difference -> difference.column().header())
                .collect(Collectors.joining(", "));
    }
}
