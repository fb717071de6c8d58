package at.tarifblick.metering;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.usage.Measure;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChargeCodecTest {
    @Test
    void everyKindOfPartComesBackAsItWasStored() {
        var charge = new Charge(
                new Area(Area.Table.ROAMING, "1 Plus, Ö;"),
                Amount.of("1"),
                List.of(
                        new Part.Measured(Measure.TIME, 61, new Increment(60, 30), 90),
                        new Part.Continued(),
                        new Part.Shortened(1800),
                        new Part.Covered(Allowance.MINUTES_OR_SMS, 60),
                        new Part.Drawn(Source.CARRIED_OVER, "2026-03", Measure.VOLUME, 5),
                        new Part.Drawn(Source.STARTED, "", Measure.VOLUME, 6),
                        new Part.Refilled(new Refill("data-1000", Allowance.DATA, 1000, Money.of("3.90")), 2),
                        new Part.Stopped(7),
                        new Part.Priced(Part.Basis.STARTED, 30, Rate.perMinute(Amount.of("4")), Amount.of("2")),
                        new Part.Throttled(8, 64),
                        new Part.Waived(Limit.PERSONAL, Money.of("5"), Amount.of("-1")),
                        new Part.BeyondPersonalLimit(Money.of("5")),
                        Part.Free.INCOMING));

        assertThat(ChargeCodec.decode(charge.amount(), ChargeCodec.encode(charge)))
                .isEqualTo(charge);
        assertThat(charge.parts().stream().<Class<?>>map(Part::getClass).distinct())
                .containsExactlyInAnyOrder(Part.class.getPermittedSubclasses());
    }
}
