package at.tarifblick.wording;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Tariff;
import java.util.function.Function;

/** Something to say, before it is known in which language. */
@FunctionalInterface
public interface Phrase {
    String in(Texts texts);

    static Phrase of(String key, Object... values) {
        return texts -> texts.get(key, values);
    }

    static Phrase of(String prefix, Enum<?> constant) {
        return texts -> texts.of(prefix, constant);
    }

    /** What a month or an invoice comes to. Below zero, it is said as a credit. */
    static Phrase total(Money total) {
        return total.cents() < 0 ? of("bill.in-credit", total.negated()) : texts -> texts.show(total);
    }

    /** A phrase in the terms of a tariff. */
    static Phrase under(Tariff tariff, Function<TariffWords, String> wording) {
        return texts -> wording.apply(new TariffWords(texts, tariff));
    }

    default Phrase then(Phrase next) {
        return texts -> (in(texts) + " " + next.in(texts)).strip();
    }

    /** In both languages, for keeping. */
    default Label label() {
        return new Label(in(Texts.in(Language.GERMAN)), in(Texts.in(Language.ENGLISH)));
    }
}
