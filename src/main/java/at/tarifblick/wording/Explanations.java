package at.tarifblick.wording;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Measure;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Says in plain words why a charge is what it is. It only words the charge's parts, and computes nothing. */
public record Explanations(TariffWords words) {
    public String text(Charge charge) {
        return String.join(" ", sentences(charge));
    }

    public List<String> sentences(Charge charge) {
        boolean severalAmounts =
                charge.parts().stream().filter(part -> !part.amount().isZero()).count() > 1;
        var sentences = new ArrayList<String>();
        Part previous = null;
        for (var part : charge.parts()) {
            var clause = clause(part, severalAmounts);
            if ((previous instanceof Part.Covered || previous instanceof Part.Drawn)
                    && part instanceof Part.Priced priced
                    && priced.basis() == Part.Basis.TARIFF) {
                clause = sentences.removeLast() + ", " + clause;
            }
            sentences.add(clause);
            previous = part;
        }
        return sentences.stream().map(sentence -> sentence + ".").toList();
    }

    private String clause(Part part, boolean withAmount) {
        var texts = words.texts();
        return switch (part) {
            case Part.Measured measured ->
                texts.get(
                        "why.measured",
                        measured.measure() == Measure.TIME
                                ? texts.get("unit.seconds", measured.used())
                                : words.exact(measured.measure(), measured.used()),
                        words.exact(measured.measure(), measured.billed()),
                        words.increment(measured.measure(), measured.increment()));
            case Part.Continued continued -> texts.get("why.continued");
            case Part.Shortened(long seconds) -> texts.get("why.shortened", words.exact(Measure.TIME, seconds));
            case Part.Covered(var allowance, long quantity) ->
                texts.get(
                        allowance == Allowance.EU_DATA ? "why.covered-eu" : "why.covered",
                        words.exact(allowance.measure(), quantity));
            case Part.Drawn(var source, var reference, var measure, long quantity) ->
                reference.equals(Allowance.MINUTES_OR_SMS.id())
                        ? texts.get("why.covered", words.exact(measure, quantity))
                        : texts.of(
                                "why.drawn",
                                source,
                                words.exact(measure, quantity),
                                source == Source.CARRIED_OVER
                                        ? texts.formats().monthName(YearMonth.parse(reference))
                                        : words.quota(reference));
            case Part.Refilled(var refill, long times) ->
                texts.get("why.refilled", times, words.refill(refill), refill.price());
            case Part.Stopped(long volume) -> texts.get("why.stopped", words.exact(Measure.VOLUME, volume));
            case Part.Priced priced ->
                texts.of(
                        "why.priced",
                        priced.basis(),
                        product(priced) + (withAmount ? " = " + texts.formats().money(priced.amount()) : ""));
            case Part.Throttled(long volume, int kbit) ->
                texts.get(volume == 0 ? "why.slowed" : "why.throttled", words.exact(Measure.VOLUME, volume), kbit);
            case Part.Waived(var limit, var at, var amount) -> texts.of("why.waived", limit, amount.negated(), at);
            case Part.BeyondPersonalLimit(var at) -> texts.get("why.beyond-personal-limit", at);
            case Part.Free reason -> texts.of("why.free", reason);
        };
    }

    private String product(Part.Priced priced) {
        var rate = priced.rate();
        if (rate.measure() == Measure.COUNT) {
            return words.texts().get("why.times", priced.quantity(), rate.amount());
        }
        var quantity = words.exact(rate.measure(), priced.quantity());
        return rate.measure() == Measure.TIME && priced.quantity() % 60 == 0
                ? words.texts().get("why.times", quantity, rate.amount())
                : words.texts().get("why.at", quantity, words.rate(rate));
    }
}
