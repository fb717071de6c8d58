package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.Usage;
import java.time.YearMonth;
import java.util.Optional;

/** Says which price a tariff lacks for a record that is held as {@link Held#NO_PRICE}. */
public final class MissingPrices {
    /** Nothing covers a record here, so it comes to its price whatever was left when it was held. */
    private final Balance usedUp;

    public MissingPrices(Tariff tariff, YearMonth month) {
        var terms = new MonthTerms(tariff, Contract.on(tariff.id()), month);
        usedUp = Balance.opening(terms).usedUp(terms.lastInstant());
    }

    /** Absent where no key of the tariff would help, as for a star code that may hide a number. */
    public Optional<MissingPrice> of(Usage usage) {
        var sheet = new Worksheet(usedUp, usage);
        RecordPricing.price(sheet);
        return Optional.ofNullable(sheet.missingPrice());
    }
}
