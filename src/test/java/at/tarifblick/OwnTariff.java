package at.tarifblick;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** Rates March 2026 under a tariff of a few lines. */
public final class OwnTariff {
    public static final YearMonth MARCH = YearMonth.of(2026, 3);
    public static final String PLAIN = """
        fees: {monthly: 10}
        included: {minutes: 100, sms: 100, data: 1 GB}
        home: {call: 0,10 per minute 60/60, sms: 0,10, data: 10 per GB in 64 KB steps}
        """;
    public static final String ABROAD = """
        international: {world: {call: 1 per minute 60/60, sms: 0,30}}
        roaming:
          zones: {world: {call: 2 per minute 60/60, call-in: 1 per minute 60/60, sms: 0,50}}
        """;
    public static final Contract OWN = Contract.on("own");

    private OwnTariff() {}

    public static RatedMonth rate(String lines, Contract contract, Uses... uses) {
        return RatedMonth.of(
                terms(lines, contract, MARCH),
                IntStream.range(0, uses.length)
                        .mapToObj(i ->
                                uses[i].at(BillingTime.startOf(MARCH.atDay(10)).plusSeconds(i), "r" + i))
                        .toList());
    }

    public static List<String> charges(RatedMonth month) {
        return month.entries().stream()
                .map(entry -> entry.outcome() instanceof Charge charge
                        ? charge.amount().toString()
                        : entry.outcome().toString())
                .toList();
    }

    public static String explanation(RatedMonth month) {
        return new Explanations(new TariffWords(
                        Texts.in(Language.ENGLISH), month.balance().terms().tariff()))
                .text(lastCharge(month))
                .replace('\u00a0', ' ');
    }

    public static MonthTerms terms(String lines, Contract contract, YearMonth month) {
        return Sheets.own(lines).terms(contract, month).orElseThrow();
    }

    public static Pack pack(String lines, String id) {
        return terms(lines, OWN, MARCH).tariff().refills().extra(id).orElseThrow();
    }

    /** The start of a day of March. Uses are on the 10th. */
    public static Instant day(int day) {
        return BillingTime.startOf(MARCH.atDay(1).plusDays(day - 1));
    }

    public static Charge lastCharge(RatedMonth month) {
        return (Charge) month.entries().getLast().outcome();
    }

    public static List<String> billLines(Balance balance) {
        return balance.bill().lines().stream()
                .map(line -> line.kind() + " " + line.amount())
                .toList();
    }
}
