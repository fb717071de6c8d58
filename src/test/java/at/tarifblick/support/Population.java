package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.cli.Console;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.UsageRecord;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded sample subscribers, and a month of their usage in a realistic mix and in order of time. */
public record Population(int subscribers) {
    private static final List<String> TARIFFS =
            List.of(Sheets.LIWEST, Sheets.LIWEST, Sheets.LIWEST, Sheets.TELERING, Sheets.UPC_20);
    private static final List<String> NAMES =
            List.of("Muster", "Beispiel", "Probe", "Exempel", "Müller-Test", "Demo", "Vorlage");
    private static final List<String> ELSEWHERE = List.of(
            "+4930123456", "+390212345678", "+12015550123", "0810123456", "0800123456", "0900123456", "mailbox", "120");

    public SubscriberNumber number(int index) {
        return new SubscriberNumber(436771000000L + index);
    }

    public String tariff(int index) {
        return TARIFFS.get(index % TARIFFS.size());
    }

    public String name(int index) {
        return "Sample" + Integer.toString(index, 36) + " " + NAMES.get(index % NAMES.size());
    }

    public String customers() {
        return IntStream.range(0, subscribers)
                .mapToObj(i -> "P%d,%s,p%d@example.org,Beispielgasse 1,4020,Linz,%s,%s,2023-07-01,%n"
                        .formatted(i, name(i), i, number(i), tariff(i)))
                .collect(Collectors.joining("", String.join(",", CustomerFile.COLUMNS) + "\n", ""));
    }

    /** Half of it is data, and a twentieth is abroad. */
    public Stream<UsageRecord> usage(YearMonth month, int records) {
        return usage(month, BillingTime.endOf(month), records);
    }

    public MonthTerms termsOf(SubscriberNumber number, YearMonth month) {
        return Sheets.CATALOG
                .terms(Contract.on(tariff((int) (number.digits() - number(0).digits()))), month)
                .orElseThrow();
    }

    public Stream<UsageRecord> usage(YearMonth month, Instant until, int records) {
        var random = new SplittableRandom(month.hashCode());
        var begin = BillingTime.startOf(month);
        long seconds = Duration.between(begin, until).toSeconds();
        return IntStream.range(0, records).mapToObj(i -> {
            int index = random.nextInt(subscribers);
            int kind = tariff(index).equals(Sheets.UPC_20) ? 0 : random.nextInt(100);
            var number = random.nextInt(100) < 6
                    ? ELSEWHERE.get(random.nextInt(ELSEWHERE.size()))
                    : "0664" + (1_000_000 + random.nextInt(9_000_000));
            var use = kind < 40
                    ? new Uses(
                            Service.DATA,
                            Direction.OUT,
                            "",
                            "AT",
                            0,
                            (long) (random.nextExponential() * 200 * Uses.MB),
                            ProviderPrice.UNKNOWN)
                    : kind < 70
                            ? Uses.call(number, 1 + (long) (random.nextExponential() * 150))
                            : kind < 88 ? Uses.call(number, 120).incoming() : Uses.sms(Uses.MOBILE);
            int place = random.nextInt(1000);
            return new UsageRecord(
                    number(index),
                    use.in(place < 2 ? "CH" : place < 50 ? "IT" : "AT")
                            .at(begin.plusSeconds(seconds * i / records), month + "-" + i));
        });
    }

    public static String file(Stream<UsageRecord> records) {
        return records.map(record -> record.asRow() + "\n").collect(Collectors.joining("", Line.HEADER, ""));
    }

    /** Checks that a portal's bill for each subscriber equals what {@code rate} prints for the file. */
    public void assertBillsEqualRate(Api api, Path file) {
        int compared = 0;
        for (var tariff : Set.copyOf(TARIFFS)) {
            for (var bill : Console.run("rate", "--json", "--start", "2023-07-01", "--tariff", tariff, file.toString())
                    .json()
                    .get("bills")) {
                long digits = Long.parseLong(bill.get("subscriber").asString());
                if (tariff((int) (digits - number(0).digits())).equals(tariff)) {
                    assertThat(api.get("subscriptions/" + digits + "/months/"
                                            + bill.get("month").asString())
                                    .json())
                            .isEqualTo(bill);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(subscribers);
    }
}
