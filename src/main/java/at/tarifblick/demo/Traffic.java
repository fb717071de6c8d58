package at.tarifblick.demo;

import at.tarifblick.metering.Use;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Makes one line's records of one month. The number and the month are its seed. */
final class Traffic {
    private static final int SESSIONS_A_DAY = 3;
    private static final int CONTACTS = 9;

    private final SubscriberNumber number;
    private final YearMonth month;
    private final Instant begin;
    private final long elapsedMillis;
    private final Random random;
    private final List<UsageRecord> records = new ArrayList<>();

    Traffic(SubscriberNumber number, YearMonth month, Instant until) {
        this.number = number;
        this.month = month;
        begin = BillingTime.startOf(month);
        elapsedMillis = Duration.between(begin, until).toMillis();
        random = new Random(number.digits() * 1000 + month.getYear() * 12L + month.getMonthValue());
    }

    List<UsageRecord> records() {
        return records;
    }

    void add(Section stay) {
        var country = stay.find("in").map(code -> code.as(Country::new)).orElse(Country.HOME);
        long from = elapsedMillis * count(stay, "from-percent", 0) / 100;
        long until = elapsedMillis * count(stay, "to-percent", 100) / 100;
        Supplier<Instant> time = () -> timeWithin(from, until);
        addData(
                count(stay, "data-mb", 0),
                4 + (int) Duration.ofMillis(until - from).toDays() * SESSIONS_A_DAY,
                country,
                time);
        for (long i = soFar(count(stay, "calls", 0)); i > 0; i--) {
            long seconds = 5 + Math.round(random.nextExponential() * 170);
            add(
                    new Use(
                            Service.CALL,
                            random.nextInt(4) == 0 ? Direction.IN : Direction.OUT,
                            contact(),
                            country,
                            seconds,
                            0),
                    time.get(),
                    0);
        }
        for (long i = soFar(count(stay, "sms", 0)); i > 0; i--) {
            add(new Use(Service.SMS, Direction.OUT, contact(), country, 0, 0), time.get(), 0);
        }
        for (var destination : stay.listAt("also-call", called -> called.as(Destinations::parse))) {
            add(new Use(Service.CALL, Direction.OUT, destination, country, 61 + random.nextInt(120), 0), time.get(), 0);
        }
    }

    private void addData(long megabytes, int sessions, Country country, Supplier<Instant> time) {
        var weights = random.longs(sessions, 10, 100).toArray();
        long all = LongStream.of(weights).sum();
        for (long weight : weights) {
            long bytes = megabytes * (Volume.MB / Volume.BYTE) * weight / all;
            add(
                    new Use(
                            Service.DATA,
                            Direction.OUT,
                            Destination.NONE,
                            country,
                            300 + random.nextInt(5000),
                            bytes - bytes / 9),
                    time.get(),
                    bytes / 9);
        }
    }

    private void add(Use use, Instant start, long bytesUp) {
        records.add(new UsageRecord(
                number,
                new Usage(
                        month + "-" + records.size(),
                        start,
                        use.service(),
                        use.direction(),
                        use.destination(),
                        use.country(),
                        use.seconds(),
                        bytesUp,
                        use.bytes(),
                        ProviderPrice.UNKNOWN)));
    }

    /** By day where the stay has any daytime. */
    private Instant timeWithin(long from, long until) {
        var time = begin;
        for (int attempt = 0; attempt < 5 && time.atZone(BillingTime.ZONE).getHour() < 7; attempt++) {
            time = begin.plusMillis(random.nextLong(from, Math.max(from + 1, until)))
                    .truncatedTo(ChronoUnit.SECONDS);
        }
        return time;
    }

    private Destination contact() {
        return Destinations.parse("0664000" + (1 + random.nextInt(CONTACTS)) + "101");
    }

    private long soFar(long inFullMonth) {
        return Math.ceilDiv(
                inFullMonth * elapsedMillis,
                Duration.ofDays(month.lengthOfMonth()).toMillis());
    }

    private static long count(Section stay, String key, int otherwise) {
        return stay.find(key).map(YamlValue::count).orElse(otherwise);
    }
}
