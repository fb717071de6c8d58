package at.tarifblick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.yaml.YamlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The bills under {@code bills/} were worked out from the sheets and the rating rules. */
class WorkedBillsTest {
    private static final String HEADER =
            "id,subscriber,start,service,direction,number,country,seconds,bytes_up,bytes_down,service_price,service_per";
    private static final Pattern RECORD = Pattern.compile(" +(?:(\\d+) × )?(\\S+) +=> (\\S+)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyWorkedBillComesOutToTheCent() {
        return Stream.of("liwest", "telering", "upc", "readings", "samples").flatMap(sheet -> {
            var text = new String(YamlFile.resourceBytes("bills/" + sheet + ".txt"), UTF_8);
            return Pattern.compile("(?m)^== ")
                    .splitAsStream(text)
                    .skip(1)
                    .map(worked -> worked.lines().toList())
                    .map(lines -> DynamicTest.dynamicTest(sheet + ": " + lines.getFirst(), () -> check(lines)));
        });
    }

    private void check(List<String> lines) throws IOException {
        var rows = new ArrayList<>(List.of(HEADER));
        var expected = new TreeMap<String, String>();
        for (var record :
                lines.stream().map(RECORD::matcher).filter(Matcher::matches).toList()) {
            for (int i = Integer.parseInt(requireNonNullElse(record.group(1), "1")); i > 0; i--) {
                var id = "r%03d".formatted(rows.size());
                rows.add(id + ",+436770000001," + record.group(2));
                expected.put(id, record.group(3));
            }
        }
        var file = Files.write(folder.resolve("usage.csv"), rows);
        var run = Console.run(
                Stream.concat(Pattern.compile(" ").splitAsStream(lines.get(1)), Stream.of("--json", file.toString()))
                        .toArray(String[]::new));

        var actual = new TreeMap<String, String>();
        var bills = run.json().get("bills");
        bills.forEach(bill -> bill.get("records")
                .forEach(record -> actual.put(
                        record.get("id").asString(), record.get("charge").asString())));
        run.json().get("held").forEach(record -> actual.put(record.get("id").asString(), "held"));
        assertThat(actual).isEqualTo(expected);
        var worked = lines.stream().filter(line -> line.startsWith("bill ")).toList();
        assertThat(bills.valueStream().map(WorkedBillsTest::summary)).zipSatisfy(worked, (bill, line) -> {
            if (line.endsWith(" …")) {
                assertThat(bill.split(" ", -1)).contains(line.replace(" …", "").split(" ", -1));
            } else {
                assertThat(bill).isEqualTo(line);
            }
        });
        assertThat(run.status()).isEqualTo(expected.containsValue("held") ? 1 : 0);
    }

    private static String summary(JsonNode bill) {
        var left = bill.get("left")
                .propertyStream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().asString());
        return "bill %s total=%s net=%s %s"
                .formatted(
                        bill.get("month").asString(),
                        bill.get("total").asString(),
                        bill.get("net").asString(),
                        left.collect(Collectors.joining(" ")));
    }
}
