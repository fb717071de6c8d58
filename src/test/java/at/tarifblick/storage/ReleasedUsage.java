package at.tarifblick.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.yaml.YamlFile;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One of the usage files behind {@code releases/1-full.tar.gz}, with what each row must come to. */
record ReleasedUsage(List<Row> rows) {
    private static final String HEADER =
            "id,subscriber,start,service,direction,number,country,seconds,bytes_up,bytes_down,service_price,service_per\n";
    private static final Pattern ROW = Pattern.compile("(?:(\\d+) × )?(.+?) => (.+?)(?: => (.+))?");

    static final List<ReleasedUsage> FILES = Pattern.compile("(?m)^== ")
            .splitAsStream(new String(YamlFile.resourceBytes("releases/1-full.usage.txt"), UTF_8))
            .skip(1)
            .map(file -> new ReleasedUsage(file.lines()
                    .map(ROW::matcher)
                    .filter(Matcher::matches)
                    .flatMap(row -> rowsOf(row).stream())
                    .toList()))
            .toList();

    record Row(String cells, String stored, String ratedAgain) {
        String id() {
            return cell(0);
        }

        SubscriberNumber subscriber() {
            return SubscriberNumber.parse(cell(1));
        }

        LocalDateTime start() {
            return LocalDateTime.parse(cell(2));
        }

        boolean isKept() {
            return !stored.equals("erased") && !stored.equals("rejected");
        }

        private String cell(int index) {
            return cells.split(",", -1)[index];
        }
    }

    private static List<Row> rowsOf(Matcher row) {
        return Collections.nCopies(
                row.group(1) == null ? 1 : Integer.parseInt(row.group(1)),
                new Row(row.group(2), row.group(3), row.group(row.group(4) == null ? 3 : 4)));
    }

    String csv() {
        return rows.stream().map(row -> row.cells() + "\n").collect(Collectors.joining("", HEADER, ""));
    }

    /** In the notation of that file. */
    static String describe(Outcome outcome, boolean listed) {
        return switch (outcome) {
            case Held cause -> "held " + Keywords.of(cause);
            case Charge charge ->
                euros(charge.amount())
                        + (listed ? " " : " unlisted ")
                        + (Keywords.of(charge.area().table()) + " "
                                        + charge.area().zoneId())
                                .strip()
                        + charge.parts().stream()
                                .map(part -> "; " + describe(part))
                                .collect(Collectors.joining());
        };
    }

    private static String describe(Part part) {
        return switch (part) {
            case Part.Measured m ->
                "%s as %s by %s/%s"
                        .formatted(
                                in(m.measure(), m.used()),
                                in(m.measure(), m.billed()),
                                in(m.measure(), m.increment().first()),
                                in(m.measure(), m.increment().step()));
            case Part.Shortened shortened -> "cut to " + shortened.seconds();
            case Part.Covered covered -> {
                boolean data = covered.allowance() == Allowance.DATA || covered.allowance() == Allowance.EU_DATA;
                yield Keywords.of(covered.allowance()) + " "
                        + in(data ? Measure.VOLUME : Measure.COUNT, covered.quantity());
            }
            case Part.Priced priced ->
                "%s %s at %s/%s = %s"
                        .formatted(
                                Keywords.of(priced.basis()),
                                in(priced.rate().measure(), priced.quantity()),
                                euros(priced.rate().amount()),
                                in(priced.rate().measure(), priced.rate().per()),
                                euros(priced.amount()));
            case Part.Throttled slowed -> in(Measure.VOLUME, slowed.volume()) + " slowed to " + slowed.kbit();
            case Part.Waived waived ->
                Keywords.of(waived.limit()) + " at " + waived.at() + " = " + euros(waived.amount());
            case Part.BeyondPersonalLimit beyond -> "beyond " + beyond.at();
            case Part.Free reason -> Keywords.of(reason);
            default -> throw new AssertionError("Release 1 has no " + part);
        };
    }

    private static String in(Measure measure, long quantity) {
        return measure == Measure.VOLUME
                ? Volume.inMegabytes(quantity).stripTrailingZeros().toPlainString()
                : Long.toString(quantity);
    }

    private static String euros(Amount amount) {
        return new BigDecimal(amount.toString()).stripTrailingZeros().toPlainString();
    }
}
