package at.tarifblick.wording;

import at.tarifblick.catalog.law.Finding;
import at.tarifblick.rating.usage.Country;
import java.util.List;
import java.util.stream.Collectors;

/** Says where a tariff has fallen behind the law. */
public record FindingWords(Texts texts) {
    public String text(Finding finding) {
        return switch (finding) {
            case Finding.EuAllowanceTooSmall(long megabytes, long lawful) ->
                texts.get("law.eu-allowance", megabytes, lawful);
            case Finding.SurchargeTooHigh(var item, var price, var lawful) ->
                texts.of("law.surcharge", item, price, lawful);
            case Finding.NotAtHomePrices(boolean data, var countries) ->
                texts.get(data ? "law.home-prices.data" : "law.home-prices.calls", codes(countries));
            case Finding.IntraEuTooDear(var item, var price, var lawful, var countries) ->
                texts.of("law.intra-eu", item, price, lawful, codes(countries));
        };
    }

    private static String codes(List<Country> countries) {
        return countries.stream().map(Country::code).collect(Collectors.joining(", "));
    }
}
