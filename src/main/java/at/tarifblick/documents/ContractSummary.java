package at.tarifblick.documents;

import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.TariffChange;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tariff on one page, in the order of Regulation (EU) 2019/2243. */
public record ContractSummary(MonthTerms terms, List<Phrase> oneOffs, Subscription line) {
    public record Part(String heading, String text) {}

    public List<Part> parts(Texts texts) {
        var tariff = terms.tariff();
        var words = new TariffWords(texts, tariff);

        var kbit = tariff.included().throttledKbit();
        int months = tariff.contract().minimumMonths();
        var services = Stream.of(
                Stream.of(tariff.name() + ": "
                        + tariff.services().stream()
                                .sorted()
                                .map(service -> texts.of("usage.services", service))
                                .collect(Collectors.joining(", "))),
                tariff.included().quotas().stream()
                        .map(quota -> texts.get("summary.included", words.quota(quota), words.where(quota.scope()))
                                .strip()),
                terms.stock(Allowance.EU_DATA).stream()
                        .map(stock -> texts.get("tariff.of-it-in-eu") + ": "
                                + words.rough(
                                        Allowance.EU_DATA,
                                        Math.min(terms.own(Allowance.EU_DATA), terms.own(Allowance.DATA)))));
        var speed = Stream.of(
                words.speeds().stream(),
                Stream.ofNullable(kbit).map(slow -> texts.get("summary.slowed", slow)),
                Stream.of(texts.get("summary.remedies")));
        var price = Stream.of(
                Stream.of(texts.get("summary.fee", terms.month(), terms.monthlyFee())),
                Stream.of(terms.regularFee())
                        .filter(later -> !later.equals(terms.monthlyFee()))
                        .map(later -> texts.get("summary.later", later)),
                Stream.of(tariff.fees().yearly())
                        .filter(fee -> !fee.isZero())
                        .map(fee -> texts.get("bill.line.yearly-fee") + ": " + texts.show(fee)),
                terms.contract().discountIdOn(terms.month().atDay(1)).flatMap(tariff::discount).stream()
                        .map(discount ->
                                texts.get("bill.line.discount", discount.name()) + ": " + words.discount(discount)),
                oneOffs.stream().map(texts::show),
                Stream.of(Item.CALL, Item.SMS, Item.DATA)
                        .flatMap(item -> Stream.ofNullable(tariff.home().of(item))
                                .filter(beyond -> !beyond.rate().amount().isZero())
                                .map(beyond -> texts.get(
                                        "summary.beyond", texts.of("usage.item", item), words.price(beyond)))),
                Stream.of(texts.get(
                        tariff.contract().indexBandPercent() == null ? "summary.prices" : "summary.prices-indexed")));
        var duration = months == 0
                ? texts.get("contract.no-term")
                : texts.get("contract.term", line.since().plusMonths(months).minusDays(1));
        return List.of(
                part(texts, "services", services),
                part(texts, "speeds", speed),
                part(texts, "price", price),
                new Part(texts.get("summary.part.duration"), duration + " " + texts.get("summary.notice")),
                new Part(texts.get("summary.part.disabilities"), texts.get("summary.disabilities")),
                new Part(texts.get("summary.part.other"), texts.get("summary.other")));
    }

    Paper paper(Texts texts, Operator operator, LocalDate today) {
        var title = texts.get("summary.title");
        var paper = new Paper(texts, title, operator.name(), operator.accent(), false);
        paper.add("h1", "", title);
        paper.add(
                "p",
                "",
                Stream.of(operator.name(), operator.address(), operator.hotline())
                        .filter(fact -> !fact.isEmpty())
                        .collect(Collectors.joining(" · ")));
        paper.add("p", "", texts.get("summary.lead", line.number(), today));
        for (var part : parts(texts)) {
            paper.add("h2", "", part.heading());
            paper.add("p", "", part.text());
        }
        return paper;
    }

    private static Part part(Texts texts, String key, Stream<Stream<String>> lines) {
        return new Part(
                texts.get("summary.part." + key), lines.flatMap(some -> some).collect(Collectors.joining("\n")));
    }

    public static ContractSummary of(TariffChange change, Subscription line) {
        return new ContractSummary(
                new MonthTerms(change.target(), line.contract(), change.from()),
                change.fees().stream()
                        .<Phrase>map(fee -> Phrase.of("summary.once", fee.name(), fee.amount()))
                        .toList(),
                line);
    }

    /** It names the activation fee, unless another system has billed the contract's first month. */
    static ContractSummary ofNew(MonthTerms terms, Subscription line) {
        var activation = terms.tariff().fees().activation();
        return new ContractSummary(
                terms,
                activation.isZero() || !line.billable().allows(YearMonth.from(line.start()))
                        ? List.of()
                        : List.of(Phrase.of("summary.once", Phrase.of("bill.line.activation"), activation)),
                line);
    }
}
