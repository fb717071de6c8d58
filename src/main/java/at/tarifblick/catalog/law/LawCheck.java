package at.tarifblick.catalog.law;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.ExactSum;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Holds a tariff version against the law of one day. Rating still goes by the tariff. */
public final class LawCheck {
    private final Law law;
    private final Tariff tariff;
    private final LocalDate day;
    private final List<Finding> findings = new ArrayList<>();

    private LawCheck(Law law, Tariff tariff, LocalDate day) {
        this.law = law;
        this.tariff = tariff;
        this.day = day;
    }

    public static List<Finding> of(Law law, Tariff tariff, LocalDate day) {
        var check = new LawCheck(law, tariff, day);
        law.capsOn(day).ifPresent(caps -> {
            check.euData(caps);
            check.fairUseSurcharge(Item.CALL, caps.minute());
            check.fairUseSurcharge(Item.CALL_IN, caps.incomingMinute());
            check.fairUseSurcharge(Item.SMS, caps.sms());
        });
        check.homePrices(false, tariff.roaming().zones());
        check.homePrices(true, tariff.roaming().dataZones());
        if (!day.isBefore(law.intraEu().from())) {
            check.intraEu(Service.CALL, Item.CALL, law.intraEu().minute());
            check.intraEu(Service.SMS, Item.SMS, law.intraEu().sms());
        }
        return List.copyOf(check.findings);
    }

    private void euData(Law.Caps caps) {
        tariff.roaming().euDataIn(YearMonth.from(day)).ifPresent(row -> {
            var cap = gross(caps.gigabyte());
            long byFormula = tariff.fees()
                    .monthly()
                    .euros()
                    .multiply(BigDecimal.valueOf(2L * tariff.megabytesPerGigabyte()))
                    .divide(cap.euros(), 0, RoundingMode.UP)
                    .longValueExact();
            long lawful = Math.min(byFormula, tariff.included().units().getOrDefault(Allowance.DATA, 0L));
            if (row.limitMegabytes() < lawful) {
                findings.add(new Finding.EuAllowanceTooSmall(row.limitMegabytes(), lawful));
            }
            // The regulation's gigabyte, for prices, is 1,000 MB.
            var rate = row.surcharge().rate();
            surcharge(
                    Item.DATA,
                    ExactSum.ZERO
                            .plus(rate.amount(), 1000 * Volume.MB, rate.per())
                            .rounded(),
                    cap);
        });
    }

    private void fairUseSurcharge(Item item, BigDecimal cap) {
        var surcharges = tariff.roaming().fairUse();
        var price = surcharges == null ? null : surcharges.of(item);
        if (price != null) {
            surcharge(item, price.rate().amount(), gross(cap));
        }
    }

    private void surcharge(Item item, Amount price, Amount lawful) {
        if (price.exceeds(lawful)) {
            findings.add(new Finding.SurchargeTooHigh(item, price, lawful));
        }
    }

    private void homePrices(boolean data, Zones zones) {
        var outside = law.roamingAreaOn(day).stream()
                .filter(country -> !zones.of(country).homeTerms())
                .toList();
        if (!outside.isEmpty()) {
            findings.add(new Finding.NotAtHomePrices(data, outside));
        }
    }

    private void intraEu(Service service, Item item, BigDecimal cap) {
        var tooDear = new TreeMap<Amount, List<Country>>();
        for (var country : law.intraEu().countries()) {
            var price = tariff.international().of(country).prices().of(item);
            if (tariff.services().contains(service)
                    && price != null
                    && price.rate().amount().exceeds(gross(cap))) {
                tooDear.computeIfAbsent(price.rate().amount(), amount -> new ArrayList<>())
                        .add(country);
            }
        }
        tooDear.forEach(
                (price, countries) -> findings.add(new Finding.IntraEuTooDear(item, price, gross(cap), countries)));
    }

    private Amount gross(BigDecimal net) {
        return Amount.of(net.multiply(BigDecimal.valueOf(100L + tariff.vatPercent(), 2)));
    }
}
