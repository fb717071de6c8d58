package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.Intake;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Writes and sends the network's usage files. */
final class UsageFiles {
    private UsageFiles() {}

    /** One file, with the same records for each of the phones. Returns the id of its import. */
    static long send(World world, List<Phone> phones, List<Usage> records, boolean replaces) {
        var file = phones.stream()
                .flatMap(phone -> records.stream()
                        .map(usage -> new UsageRecord(phone.numberIn(usage.month()), usage).asRow()
                                + (usage.piece() == null ? ",,\n" : "\n")))
                .collect(Collectors.joining("", String.join(",", UsageFormat.ALL_FIELDS) + "\n", ""));
        var run = world.get(Intake.class)
                .take(
                        Actor.SYSTEM,
                        Delivery.usage("network").correcting(replaces),
                        new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)));
        assertThat(run.failure()).as("the failure of the file %s", file).isEmpty();
        assertThat(run.rejected()).as("the rejected rows of the file %s", file).isZero();
        return run.id();
    }

    static String said(List<Usage> records) {
        return records.stream().map(UsageFiles::said).collect(Collectors.joining(" and "));
    }

    private static String said(Usage usage) {
        var what = switch (usage.service().measure()) {
            case VOLUME -> usage.bytesDown() / Uses.MB + " MB";
            case TIME ->
                "a call of %d s %s %s"
                        .formatted(
                                usage.seconds(),
                                usage.isIncoming() ? "from" : "to",
                                usage.destination().number());
            case COUNT -> "an SMS to " + usage.destination().number();
        };
        return "%s in %s (%s, %s)".formatted(what, usage.country().code(), usage.id(), BillingTime.day(usage.start()));
    }
}
