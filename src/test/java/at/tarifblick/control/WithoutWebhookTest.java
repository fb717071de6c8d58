package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Amendments;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A portal that had a webhook, runs without one, and gets one again. */
@Tag("database")
class WithoutWebhookTest {
    private static final Actor BOSS = Actor.SYSTEM.because("A test");

    @Test
    void aDueLineIsLockedOnceAndBlocksAndAddOnsAreSentLaterButNoRefill() {
        try (var portal = new TestPortal(Sheets.WITH_SAMPLES)) {
            portal.clock.set("2026-03-20T10:00");
            var withAddOn = portal.line("sample-light", "Sample", "2026-01-01");
            var ending = portal.line(Sheets.LIWEST);
            var refilled = portal.line(Sheets.LIWEST).use(megabytes(50_000));
            portal.get(Amendments.class).end(BOSS, ending.id(), LocalDate.of(2026, 3, 21));
            portal.restart(Map.of("tarifblick.webhook.url", ""));
            refilled.book("data-1000");
            var status = withAddOn.status();
            portal.get(Packs.class)
                    .book(
                            withAddOn.owner(),
                            PackOffer.of(
                                            status,
                                            status.tariff()
                                                    .refills()
                                                    .extra("data-3gb")
                                                    .orElseThrow(),
                                            null)
                                    .orElseThrow());
            long before = ending.subscription().revision();

            for (var time : List.of("2026-03-22T00:01", "2026-03-22T00:02", "2026-03-22T00:03")) {
                portal.clock.set(time);
                portal.get(CostWatch.class).turnTheMonth();
                assertThat(ending.subscription().revision())
                        .as("each lock raises it")
                        .isEqualTo(before + 1);
            }

            portal.restart(Map.of("tarifblick.webhook.url", portal.network.url()));
            portal.get(NetworkStates.class).sendAllAgain(BOSS, NetworkStates.Extent.UNCONFIRMED, new Progress());
            assertThat(ending.orders()).containsExactly("block all");
            assertThat(withAddOn.orders()).containsExactly("add-on true");
            assertThat(refilled.use(megabytes(1)).orders()).isEmpty();
        }
    }
}
