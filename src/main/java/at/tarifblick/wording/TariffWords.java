package at.tarifblick.wording;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.ExactSum;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Collator;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Quantities, prices and names in the terms of one tariff, which also says how large a GB is. */
public record TariffWords(Texts texts, Tariff tariff) {
    private static final Amount CHEAP_MEGABYTE = Amount.of("0.10");

    /** For a glance: whole minutes, and data to three digits. Rounded down, so that it never promises too much. */
    public String rough(Measure measure, long quantity) {
        if (quantity > Quota.UNLIMITED / 2) {
            return texts.get("unit.unlimited");
        }
        return switch (measure) {
            case TIME -> texts.count("unit.minutes", quantity / 60);
            case COUNT -> texts.get("unit.sms", quantity);
            case VOLUME -> roughVolume(quantity, RoundingMode.DOWN);
        };
    }

    public String rough(Allowance allowance, long quantity) {
        return allowance == Allowance.MINUTES_OR_SMS && quantity <= Quota.UNLIMITED / 2
                ? texts.count("unit.minutes-or-sms", quantity / allowance.unit())
                : rough(allowance.measure(), quantity);
    }

    /** "Data", "Minutes to the EU". */
    public String name(Stock stock) {
        var name = stock.name();
        return name == null ? texts.of("usage.allowance", stock.allowance()) : name.in(texts.locale());
    }

    /** "3 GB of data", "Unlimited SMS", or with a name "Swiss week (1 GB of data)". */
    public String quota(Quota quota) {
        var units = quota.isUnlimited()
                ? texts.of("unit.unlimited-of", quota.allowance())
                : quota.allowance() == Allowance.DATA ? texts.get("unit.of-data", size(quota)) : size(quota);
        var name = quota.name();
        return name == null ? units : name.in(texts.locale()) + " (" + units + ")";
    }

    /** What is sold is never rounded: 3,000 MB are not "2.9 GB". */
    public String size(Quota quota) {
        boolean uneven =
                quota.allowance() == Allowance.DATA && !quota.isUnlimited() && quota.quantity() * 10 % gigabyte() != 0;
        return uneven ? exactVolume(quota.quantity()) : rough(quota.allowance(), quota.quantity());
    }

    /** Where a pack counts, and for how long. */
    public String terms(Pack pack) {
        var hours = pack.hours();
        var time = hours == null
                ? texts.get("unit.add-on")
                : texts.get(
                        "unit.pass",
                        hours % 24 == 0 ? texts.count("unit.days", hours / 24) : texts.count("unit.hours", hours));
        return (where(pack.quota().scope()) + " " + time).strip();
    }

    /** "In: Switzerland.", "To: EU.", or nothing for general use. */
    public String where(Scope scope) {
        return ((scope.in().isEmpty() ? "" : texts.get("unit.in", countries(scope.in())) + " ")
                        + (scope.to().isEmpty() ? "" : texts.get("unit.to", countries(scope.to()))))
                .strip();
    }

    /** A zone's name stands for all its countries. */
    private String countries(Set<Country> countries) {
        return Stream.of(
                        tariff.international(),
                        tariff.roaming().zones(),
                        tariff.roaming().dataZones())
                .flatMap(zones -> zones.all().stream())
                .filter(zone ->
                        zone.name() != null && countries.size() > 3 && countries.equals(Set.copyOf(zone.countries())))
                .findFirst()
                .map(this::zone)
                .orElseGet(() -> countries.stream()
                        .map(texts.formats()::country)
                        .sorted(Collator.getInstance(texts.locale()))
                        .collect(Collectors.joining(", ")));
    }

    /** "15% of the monthly fee, in the first 6 months". */
    public String discount(Discount discount) {
        var percent = discount.percent();
        var months = discount.months();
        var size = percent == null
                ? texts.formats().money(discount.monthly().negated())
                : texts.get("unit.percent-off", texts.formats().number(percent, 0, 6));
        return months == null ? size : texts.get("unit.in-first-months", size, texts.count("unit.months", months));
    }

    /** A quota or pack of the tariff by its id, which also stands in for one that it no longer has. */
    String quota(String id) {
        return Stream.concat(
                        tariff.included().quotas().stream(),
                        tariff.refills().extras().stream().map(Pack::quota))
                .filter(quota -> quota.id().equals(id))
                .findFirst()
                .map(this::quota)
                .orElse(id);
    }

    /** The tariff's own units of a full month. */
    public SortedMap<Allowance, String> included() {
        var included = new TreeMap<Allowance, String>();
        tariff.included().quotas().stream()
                .filter(quota -> quota.scope().isGeneral())
                .forEach(quota -> included.put(quota.allowance(), rough(quota.allowance(), quota.quantity())));
        return included;
    }

    /** For what was used: rounded up, so that used and left add up to the whole. */
    public String roughUp(Allowance allowance, long quantity) {
        return allowance.measure() == Measure.VOLUME
                ? usedVolume(quantity)
                : rough(allowance, Math.ceilDiv(quantity, allowance.unit()) * allowance.unit());
    }

    /** Data that was used, rounded the same way wherever it is shown. */
    public String usedVolume(long volume) {
        return roughVolume(volume, RoundingMode.UP);
    }

    private String roughVolume(long volume, RoundingMode rounding) {
        long gigabyte = gigabyte();
        if (volume >= gigabyte) {
            return volume(volume, gigabyte, "GB", 1, rounding);
        }
        return volume == 0 || volume >= Volume.MB
                ? volume(volume, Volume.MB, "MB", volume < 100 * Volume.MB ? 1 : 0, rounding)
                : volume(volume, Volume.KB, "kB", 0, RoundingMode.UP);
    }

    /** For checking a charge. */
    public String exact(Measure measure, long quantity) {
        return switch (measure) {
            case TIME ->
                quantity % 60 == 0 ? texts.count("unit.minutes", quantity / 60) : texts.get("unit.seconds", quantity);
            case COUNT -> texts.get("unit.sms", quantity);
            case VOLUME -> exactVolume(quantity);
        };
    }

    private String exactVolume(long volume) {
        if (volume > 0 && volume % gigabyte() == 0) {
            return volume(volume, gigabyte(), "GB", 0, RoundingMode.UNNECESSARY);
        }
        if (volume < Volume.KB) {
            return texts.count("unit.bytes", volume / Volume.BYTE);
        }
        return volume < Volume.MB
                ? volume(volume, Volume.KB, "kB", 3, RoundingMode.HALF_UP)
                : volume(volume, Volume.MB, "MB", 3, RoundingMode.HALF_UP);
    }

    private String volume(long volume, long unit, String symbol, int decimals, RoundingMode rounding) {
        var figure = BigDecimal.valueOf(volume).divide(BigDecimal.valueOf(unit), decimals, rounding);
        return texts.formats().number(figure, 0, decimals) + "\u00a0" + symbol;
    }

    /** "€0.10 per minute", or the bare amount for what is priced as a whole. */
    public String rate(Rate rate) {
        return switch (rate.measure()) {
            case TIME -> texts.get("unit.per-minute", rate.amount());
            case COUNT -> texts.formats().money(rate.amount());
            case VOLUME -> volumeRate(rate);
        };
    }

    /** By the GB wherever a MB costs less than €0.10. */
    private String volumeRate(Rate rate) {
        boolean cheap = CHEAP_MEGABYTE.exceeds(
                ExactSum.ZERO.plus(rate.amount(), Volume.MB, rate.per()).rounded());
        if (cheap || rate.per() == gigabyte()) {
            return texts.get(
                    "unit.per",
                    ExactSum.ZERO.plus(rate.amount(), gigabyte(), rate.per()).rounded(),
                    "GB");
        }
        return texts.get("unit.per", rate.amount(), rate.per() == Volume.MB ? "MB" : exactVolume(rate.per()));
    }

    /** As {@link #rate}, and says so where each started unit is paid. */
    public String price(Price price) {
        var rate = price.rate();
        return price.kind() == Price.Kind.STARTED
                ? texts.get(
                        "unit.per-started", rate.amount(), rate.per() == gigabyte() ? "GB" : exactVolume(rate.per()))
                : rate(rate);
    }

    long gigabyte() {
        return tariff.megabytesPerGigabyte() * Volume.MB;
    }

    /** "60/60" or "102.4 kB steps". */
    public String increment(Measure measure, Increment increment) {
        return measure == Measure.VOLUME
                ? texts.get("unit.steps", exactVolume(increment.step()))
                : texts.get("unit.increment", increment.first(), increment.step());
    }

    /** The same as a sentence, for those who do not know the notation. */
    public String billedIn(Measure measure, Increment increment) {
        if (measure == Measure.VOLUME) {
            return texts.get("tariff.billed-in.volume", exactVolume(increment.step()));
        }
        if (increment.equals(Increment.EXACT)) {
            return texts.get("tariff.billed-in.second");
        }
        return texts.get(
                increment.first() == increment.step() ? "tariff.billed-in.time" : "tariff.billed-in.first",
                increment.first(),
                increment.step());
    }

    /** The advertised ones, where the tariff names them. */
    public Optional<String> speeds() {
        return Optional.ofNullable(tariff.speeds())
                .map(most -> texts.get("overview.speeds", mbit(most.downKbit()), mbit(most.upKbit())));
    }

    private String mbit(int kbit) {
        return texts.formats().number(BigDecimal.valueOf(kbit, 3), 0, 3);
    }

    public String refill(Refill refill) {
        return quota(Quota.general(refill.allowance(), refill.units()));
    }

    public String zone(Zone zone) {
        var name = zone.name();
        return name == null ? texts.get("usage.zone", zone.id()) : name.in(texts.locale());
    }

    public String area(Area area, Service service) {
        if (area.table() == Area.Table.NATIONAL) {
            return texts.of("usage.area", area.table());
        }
        var zones = area.table() == Area.Table.ROAMING ? tariff.roaming().zonesFor(service) : tariff.international();
        return texts.of(
                "usage.area",
                area.table(),
                zones.withId(area.zoneId()).map(this::zone).orElse(area.zoneId()));
    }

    /** Names an add-on or pass as it was booked, whatever the tariff sells now. */
    public String line(Bill.Line line, MonthTerms terms) {
        return terms.bookings().stream()
                .map(Booking::pack)
                .filter(pack -> line.kind() == (pack.isPass() ? Bill.Kind.PASS : Bill.Kind.ADD_ON)
                        && pack.id().equals(line.reference()))
                .findFirst()
                .map(pack -> texts.of("bill.line", line.kind(), quota(pack.quota())))
                .orElseGet(() -> line(line));
    }

    public String line(Bill.Line line) {
        var id = line.reference();
        var detail = switch (line.kind()) {
            case DISCOUNT -> tariff.discount(id).map(discount -> discount.name().in(texts.locale()));
            case REFILL -> tariff.refills().pack(id).map(this::refill);
            case ADD_ON, PASS -> Optional.of(quota(id));
            case ONE_OFF_FEE -> tariff.fees().oneOff(id).map(fee -> fee.name().in(texts.locale()));
            default -> Optional.<String>empty();
        };
        return texts.of("bill.line", line.kind(), detail.orElse(id));
    }
}
