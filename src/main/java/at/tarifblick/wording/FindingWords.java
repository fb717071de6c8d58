package at.tarifblick.wording;

import at.tarifblick.catalog.law.Finding;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Country;
import java.text.Collator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Says where a tariff has fallen behind the law. */
public record FindingWords(Texts texts) {
    private static final int MOST_EXCEPTIONS = 5;

    /** With the countries' codes, as a tariff file has them. */
    public String text(Finding finding) {
        return text(finding, FindingWords::codes);
    }

    /** With the countries' names, and "the whole EU" for all or nearly all of those given as the EU. */
    public String named(Finding finding, List<Country> eu) {
        return text(finding, countries -> inWords(countries, eu));
    }

    private String text(Finding finding, Function<List<Country>, String> list) {
        return switch (finding) {
            case Finding.EuAllowanceTooSmall(long megabytes, long lawful) ->
                lawful == Quota.UNLIMITED
                        ? texts.get("law.eu-limit-without-bundle", megabytes)
                        : texts.get("law.eu-allowance", megabytes, lawful);
            case Finding.SurchargeTooHigh(var item, var price, var lawful) ->
                texts.of("law.surcharge", item, price, lawful);
            case Finding.NotAtHomePrices(boolean data, var countries) ->
                texts.get(data ? "law.home-prices.data" : "law.home-prices.calls", list.apply(countries));
            case Finding.IntraEuTooDear(var item, var price, var lawful, var countries) ->
                texts.of("law.intra-eu", item, price, lawful, list.apply(countries));
        };
    }

    private String inWords(List<Country> countries, List<Country> eu) {
        var missing =
                eu.stream().filter(country -> !countries.contains(country)).toList();
        if (missing.size() > MOST_EXCEPTIONS) {
            return names(countries);
        }
        var whole = missing.isEmpty() ? texts.get("law.whole-eu") : texts.get("law.whole-eu-except", names(missing));
        var further =
                countries.stream().filter(country -> !eu.contains(country)).toList();
        return further.isEmpty() ? whole : texts.get("law.as-well-as", whole, names(further));
    }

    private String names(List<Country> countries) {
        return countries.stream()
                .map(texts.formats()::country)
                .sorted(Collator.getInstance(texts.locale()))
                .collect(Collectors.joining(", "));
    }

    private static String codes(List<Country> countries) {
        return countries.stream().map(Country::code).collect(Collectors.joining(", "));
    }
}
