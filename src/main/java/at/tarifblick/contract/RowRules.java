package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Enrolment.Declined;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Particulars;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the line that a row means, and declines a row that cannot stand beside the others. */
record RowRules(Catalog catalog, Roll roll, CustomerRow row) {

    /** The customer's line of that number which begins on that day, or else runs in any of the row's months. */
    @Nullable
    Subscription lineMeant(long customerId) {
        var holders = roll.withNumber(row.number());
        var own =
                holders.stream().filter(line -> line.customerId() == customerId).toList();
        return own.stream()
                .filter(line -> line.start().equals(row.start()))
                .findFirst()
                .or(() -> own.stream()
                        .filter(line -> sharesAMonth(line, row.more().end()))
                        .findFirst())
                .orElse(null);
    }

    /** The tariff that the row names, in the version nearest to a month. */
    Tariff tariffIn(YearMonth month) {
        var versions = catalog.versionsOf(row.tariff());
        if (versions.isEmpty()) {
            throw new Declined("tariff", "no-such-tariff", row.tariff(), String.join(", ", catalog.ids()));
        }
        return catalog.find(row.tariff(), month).orElse(versions.getFirst());
    }

    /** Of a new line, or of a stored one as the row would leave it. */
    void checkNumberAndImsi(long id, long customerId, @Nullable LocalDate end, String imsi) {
        for (var other : roll.withNumber(row.number())) {
            if (other.id() != id && sharesAMonth(other, end)) {
                throw other.customerId() == customerId
                        ? new Declined("number", "number-in-use", row.number())
                        : other.contract().end() == null
                                ? new Declined("number", "number-taken", row.number())
                                : new Declined(
                                        "number",
                                        "number-taken-until",
                                        row.number(),
                                        YearMonth.from(other.contract().end()).plusMonths(1));
            }
        }
        for (var other : roll.withImsi(imsi)) {
            if (other.id() != id && sharesADay(other, end)) {
                throw new Declined("imsi", "imsi-in-use", imsi, other.number());
            }
        }
    }

    void checkContracts(long id, long customerId, @Nullable LocalDate end) {
        var tariff = tariffIn(YearMonth.from(row.start()));
        var most = tariff.contract().maxContracts();
        if (most != null
                && beside(id, customerId, end)
                                .filter(other -> catalog
                                        .versionsOf(other.contract().firstTariffId())
                                        .stream()
                                        .anyMatch(version -> version.brand().equals(tariff.brand())))
                                .count()
                        >= most) {
            throw new Declined("tariff", "too-many-contracts", most, tariff.brand());
        }
    }

    void checkDiscount(long id, long customerId, @Nullable LocalDate end) {
        var discount = row.discount();
        if (discount != null
                && tariffIn(YearMonth.from(row.start())).discount(discount).isEmpty()) {
            throw new Declined("discount", "no-such-discount", discount);
        }
        if (discount != null
                && beside(id, customerId, end).anyMatch(other -> Contracts.hasDiscountFrom(other, row.start()))) {
            throw new Declined("discount", "one-discount");
        }
    }

    void checkLimitAtHome(YearMonth running) {
        var given = row.more().text(CustomerColumn.DATA_LIMIT_AT_HOME);
        if (!given.isEmpty() && !given.equals(Particulars.WAIVED)) {
            var offered = tariffIn(running).limits().home();
            if (!Money.of(given).equals(offered)) {
                throw new Declined("data_limit_at_home", "limit-not-offered", offered);
            }
        }
    }

    void checkCarriedOver(Subscription.Billable billable) {
        var given = row.more().carriedOverMegabytes();
        if (given != null) {
            long most = tariffIn(requireNonNullElse(row.more().billedFrom(), billable.first()))
                    .included()
                    .carryOverMegabytes();
            if (given > most) {
                throw new Declined(CustomerColumn.CARRIED_OVER_MB.header(), "carried-over-range", Long.toString(most));
            }
        }
    }

    private Stream<Subscription> beside(long id, long customerId, @Nullable LocalDate end) {
        return roll.ofCustomer(customerId).stream().filter(other -> other.id() != id && sharesADay(other, end));
    }

    private boolean sharesADay(Subscription other, @Nullable LocalDate end) {
        return !other.contract().endsBefore(row.start()) && (end == null || !end.isBefore(other.start()));
    }

    private boolean sharesAMonth(Subscription other, @Nullable LocalDate end) {
        return !Tenures.endsBefore(other.contract().end(), row.start()) && !Tenures.endsBefore(end, other.start());
    }
}
