package at.tarifblick.wording;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Quantities, prices and names in the terms of one tariff, which also says how large a GB is. */
public record TariffWords(Texts texts, Tariff tariff) {
    /** For a glance: whole minutes, and data to three digits. Rounded down, so that it never promises too much. */
    public String rough(Measure measure, long quantity) {
        return switch (measure) {
            case TIME -> texts.count("unit.minutes", quantity / 60);
            case COUNT -> texts.get("unit.sms", quantity);
            case VOLUME -> roughVolume(quantity, RoundingMode.DOWN);
        };
    }

    public String rough(Allowance allowance, long quantity) {
        return rough(allowance.measure(), quantity);
    }

    /** The tariff's own units of a full month. */
    public SortedMap<Allowance, String> included() {
        var included = new TreeMap<Allowance, String>();
        tariff.included()
                .units()
                .forEach((allowance, units) -> included.put(allowance, rough(allowance, units * allowance.unit())));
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
        long gigabyte = tariff.megabytesPerGigabyte() * Volume.MB;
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
            case VOLUME ->
                texts.get("unit.per", rate.amount(), rate.per() == Volume.MB ? "MB" : exactVolume(rate.per()));
        };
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

    public String refill(Refill refill) {
        var content = rough(refill.allowance(), refill.addsTo(refill.allowance()));
        return refill.allowance() == Allowance.DATA ? texts.get("unit.of-data", content) : content;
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

    public String line(Bill.Line line) {
        var id = line.reference();
        var detail = switch (line.kind()) {
            case DISCOUNT -> tariff.discount(id).map(discount -> discount.name().in(texts.locale()));
            case REFILL -> tariff.refills().pack(id).map(this::refill);
            case ONE_OFF_FEE -> tariff.fees().oneOff(id).map(fee -> fee.name().in(texts.locale()));
            default -> Optional.<String>empty();
        };
        return texts.of("bill.line", line.kind(), detail.orElse(id));
    }
}
