package at.tarifblick.catalog.law;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.ExactSum;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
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
        var services = tariff.services();
        boolean roams = tariff.roaming().isOffered();
        law.capsOn(day).filter(caps -> roams).ifPresent(caps -> {
            check.euData(caps);
            check.fairUseSurcharge(Item.CALL, caps.minute());
            check.fairUseSurcharge(Item.CALL_IN, caps.incomingMinute());
            check.fairUseSurcharge(Item.SMS, caps.sms());
        });
        // The law sets the terms of what is sold abroad, and makes no one sell it.
        if (tariff.roaming().zones().pricesAnything()
                && (services.contains(Service.CALL) || services.contains(Service.SMS))) {
            check.homePrices(false, tariff.roaming().zones());
        }
        if (tariff.roaming().dataZones().pricesAnything() && services.contains(Service.DATA)) {
            check.homePrices(true, tariff.roaming().dataZones());
        }
        if (!day.isBefore(law.intraEu().from())) {
            check.intraEu(Service.CALL, Item.CALL, law.intraEu().minute());
            check.intraEu(Service.SMS, Item.SMS, law.intraEu().sms());
        }
        return List.copyOf(check.findings);
    }

    private void euData(Law.Caps caps) {
        tariff.roaming().euRowIn(YearMonth.from(day)).ifPresent(row -> {
            var cap = gross(caps.gigabyte());
            var first = tariff.fees().firstMonths();
            var fee = first == null
                    ? tariff.fees().monthly()
                    : Collections.max(List.of(first.monthly(), tariff.fees().monthly()));
            long lawful = tariff.included().hasDataBundle(tariff.home())
                    ? Math.min(Roaming.EuData.lawful(fee, cap, tariff.megabytesPerGigabyte()), megabytesAtHome())
                    : Quota.UNLIMITED;
            if (row.megabytesAt(fee) < lawful) {
                findings.add(new Finding.EuAllowanceTooSmall(row.megabytesAt(fee), lawful));
            }
            var rate = row.surcharge().rate();
            surcharge(
                    Item.DATA,
                    ExactSum.ZERO
                            .plus(rate.amount(), tariff.megabytesPerGigabyte() * Volume.MB, rate.per())
                            .rounded(),
                    cap);
        });
    }

    /** Data that costs nothing at full speed is unlimited, however the file says so. */
    private long megabytesAtHome() {
        var included = tariff.included();
        var price = tariff.home().of(Item.DATA);
        boolean free = price != null
                && price.rate().amount().isZero()
                && !included.stops()
                && included.throttledKbit() == null;
        return free
                ? Quota.UNLIMITED
                : included.quotaFor(Item.DATA).map(Quota::units).orElse(0L);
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
