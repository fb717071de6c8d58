package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class RefillsTest {
    private final TestPortal portal = TestPortal.empty();
    private final Refills refills = portal.get(Refills.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void packsAreOfferedFrom80PercentOfTheirOwnKind() {
        assertThat(RefillOffer.of(line.use(megabytes(47_999)).status(), Allowance.DATA))
                .isEmpty();
        assertThatThrownBy(() -> refills.book(
                        line.owner(),
                        new RefillOffer(
                                line.id(),
                                line.status()
                                        .tariff()
                                        .refills()
                                        .pack("data-1000")
                                        .orElseThrow(),
                                LocalDate.of(2025, 3, 31),
                                0)))
                .isInstanceOf(Refused.class);

        var status = line.use(megabytes(1)).status();

        assertThat(RefillOffer.of(status, Allowance.DATA))
                .extracting(offer -> offer.refill().id())
                .containsExactly("data-1000", "data-5000", "data-10000");
        assertThat(RefillOffer.of(status, Allowance.MINUTES)).isEmpty();
    }

    @Test
    void anOfferBooksOnceAndADeliberateSecondBookingWorks() {
        var offer = line.use(megabytes(50_000)).offer("data-5000");

        refills.book(line.owner(), offer);
        assertThatThrownBy(() -> refills.book(line.owner(), offer)).hasMessageContaining("nothing is charged twice");
        line.book("data-5000");

        assertThat(line.total()).isEqualTo("35.80");
        assertThat(line.status().balance().left(Allowance.DATA)).isEqualTo(20_000 * Volume.MB);
        assertThat(line.orders()).containsExactly("refill data-5000", "refill data-5000");
    }

    @RepeatedTest(3)
    void anAgentAndTwoTabsConfirmingAtOnceBookOnce() {
        var offer = line.use(megabytes(50_000)).offer("data-1000");
        var agent = new Actor(Role.AGENT, "Sample agent", 0, 0, "The caller asked");

        var refusals = Race.of(
                () -> refills.book(line.owner(), offer),
                () -> refills.book(line.owner(), offer),
                () -> refills.book(agent, offer));

        assertThat(refusals).containsExactly("already-booked", "already-booked");
        assertThat(line.total()).isEqualTo("23.90");
    }

    /** Whichever wins, the 100 MB from before the booking cost €1.00, and the pack is whole. */
    @RepeatedTest(5)
    void aBookingAgainstAnImportLosesNeither() {
        var offer = line.use(megabytes(60_000)).offer("data-1000");

        Race.of(() -> refills.book(line.owner(), offer), () -> line.useAt("2025-03-19T10:00", megabytes(100)));

        assertThat(line.total()).isEqualTo("24.90");
        assertThat(line.status().balance().left(Allowance.DATA)).isEqualTo(1000 * Volume.MB);
    }

    @Test
    void anOfferDoesNotOutliveItsMonth() {
        var offer = line.use(megabytes(50_000)).offer("data-1000");
        portal.clock.set("2025-04-01T00:01");
        line.use(megabytes(50_000));

        assertThatThrownBy(() -> refills.book(line.owner(), offer)).hasMessageContaining("has changed meanwhile");
    }

    @Test
    void whatIsUsableInTheEuIsNeverMoreThanTheDataLeft() {
        assertThat(AllowanceStanding.of(line.use(megabytes(59_000)).status(), Allowance.EU_DATA)
                        .orElseThrow()
                        .usable())
                .isEqualTo(1000 * Volume.MB);
    }
}
