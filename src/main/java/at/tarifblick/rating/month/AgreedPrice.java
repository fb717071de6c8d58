package at.tarifblick.rating.month;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.usage.ProviderPrice;

/** The price that applies once a service provider's own price has met the sheet's ceiling. */
record AgreedPrice(Part.Basis basis, Price price) {
    static AgreedPrice of(Price listed, ProviderPrice provider) {
        if (listed.kind() != Price.Kind.CEILING) {
            return new AgreedPrice(Part.Basis.TARIFF, listed);
        }
        var ceiling = provider.perCall()
                ? Rate.each(requireNonNullElse(
                        listed.ceilingPerCall(), listed.rate().amount()))
                : listed.rate();
        var asked = provider.amount();
        if (asked == null) {
            return at(Part.Basis.CEILING, ceiling, listed);
        }
        return asked.exceeds(ceiling.amount())
                ? at(Part.Basis.PROVIDER_CAPPED, ceiling, listed)
                : at(Part.Basis.PROVIDER, ceiling.at(asked), listed);
    }

    private static AgreedPrice at(Part.Basis basis, Rate rate, Price listed) {
        return new AgreedPrice(basis, new Price(Price.Kind.FIXED, rate, listed.increment(), null));
    }
}
