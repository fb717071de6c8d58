package at.tarifblick.wording;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.month.MissingPrices;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Usage;
import java.time.YearMonth;
import java.util.Optional;

/** Tells whoever writes a tariff which price it lacks for a held record, and under which key that goes. */
public final class MissingPriceWords {
    private final Tariff tariff;
    private final MissingPrices prices;

    public MissingPriceWords(Tariff tariff, YearMonth month) {
        this.tariff = tariff;
        prices = new MissingPrices(tariff, month);
    }

    /** Without a capital or a full stop: "the tariff has no price for data in Switzerland (CH), …". */
    public Optional<Phrase> reason(Usage held) {
        return prices.of(held).map(missing -> texts -> reason(missing, texts));
    }

    private String reason(MissingPrice missing, Texts texts) {
        var item = texts.of("tariff.missing.item", missing.item());
        var country = missing.country();
        var place = country == null
                ? texts.get("tariff.missing.network")
                : texts.formats().country(country) + " (" + country.code() + ")";
        return missing.table() == MissingPrice.Table.ROAMING
                        && !tariff.roaming().isOffered()
                ? texts.get("tariff.missing.no-roaming", item, place, key(missing))
                : texts.of("tariff.missing.price", missing.table(), item, place, missing.zoneId(), key(missing));
    }

    private static String key(MissingPrice missing) {
        var item = Keywords.of(missing.item());
        return switch (missing.table()) {
            case HOME -> String.join(".", "home", item);
            case NUMBERS -> item;
            case INTERNATIONAL -> String.join(".", "international", missing.zoneId(), item);
            case ROAMING ->
                String.join(
                        ".", "roaming", missing.item() == Item.DATA ? "data-zones" : "zones", missing.zoneId(), item);
        };
    }
}
