package at.tarifblick.control;

import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.TestPortal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing is offered or sold that a bar would make useless. */
class UnusableOffersTest {
    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);
    private final Bars bars = portal.get(Bars.class);

    @Test
    void aPassIsSoldOnlyWhileItsCountryIsNotBarred() {
        portal.clock.set("2026-04-16T09:00");
        var line = portal.line("sample-light", "Sample", "2026-01-01");
        var shown = PackOffer.all(line.status()).stream()
                .filter(offer -> offer.pack().isPass())
                .findFirst()
                .orElseThrow();

        bars.set(line.owner(), line.id(), Bar.DATA_OUTSIDE_EU, true);

        assertThat(PackOffer.all(line.status()))
                .extracting(offer -> offer.pack().id())
                .containsExactly("data-3gb");
        assertThatThrownBy(() -> portal.get(Packs.class).book(line.owner(), shown))
                .hasMessageStartingWith("Data roaming outside the EU is barred.");
        assertThat(portal.api()
                        .json(
                                "subscriptions/" + line.number().digits() + "/refills",
                                "{\"id\": \"swiss-week\", \"reason\": \"Asked\"}")
                        .text())
                .contains("Data roaming outside the EU is barred.");
        assertThat(line.total()).isEqualTo("19.99");

        bars.set(line.owner(), line.id(), Bar.DATA_OUTSIDE_EU, false);
        portal.get(Packs.class).book(line.owner(), shown);
        assertThat(line.total()).as("19.99, and the pass").isEqualTo("29.89");
    }

    @Test
    void aBarIsLiftedAndThePassBookedTogetherOrNotAtAll() {
        portal.clock.set("2026-04-16T09:00");
        var line = portal.line("sample-light", "Sample", "2026-01-01");
        var packs = portal.get(Packs.class);
        var pass = line.status().tariff().refills().extra("swiss-week").orElseThrow();
        Stream.of(Bar.DATA_OUTSIDE_EU, Bar.ROAMING, Bar.PREMIUM_NUMBERS)
                .forEach(bar -> bars.set(line.owner(), line.id(), bar, true));
        var shown = PackOffer.onceLifted(line.status(), pass, null).orElseThrow();
        var inTheWay = UnusableOffers.barsAgainst(line.status(), pass.quota(), null);
        assertThat(inTheWay).containsExactlyInAnyOrder(Bar.DATA_OUTSIDE_EU, Bar.ROAMING);

        assertThat(List.of(
                        refusalOf(() -> packs.liftAndBook(line.user(), inTheWay, shown)),
                        refusalOf(() -> packs.liftAndBook(line.owner(), Set.of(Bar.ROAMING), shown))))
                .containsExactly("customer-only", "unusable");
        assertThat(Bars.active(line.status())).hasSize(3);

        packs.liftAndBook(line.owner(), inTheWay, shown);
        assertThat(Bars.active(line.status())).containsExactly(Bar.PREMIUM_NUMBERS);
        assertThat(line.authorise(Uses.megabytes(0).in("CH"))).isEqualTo("allowed");
        assertThat(line.total()).as("19.99, and the pass").isEqualTo("29.89");
        assertThat(Stream.of(Bar.DATA_OUTSIDE_EU, Bar.PREMIUM_NUMBERS))
                .extracting(bar -> UnusableOffers.blockedBy(bar, line.status()).size())
                .containsExactly(1, 0);

        bars.set(line.owner(), line.id(), Bar.SIM, true);
        assertThat(PackOffer.allOnceLifted(line.status())).isEmpty();
        assertThat(refusalOf(() -> packs.liftAndBook(line.owner(), Set.of(Bar.SIM), shown)))
                .isEqualTo("unusable");
    }

    @Test
    void aLockedSimGetsNoRefill() {
        var line = portal.line(Sheets.LIWEST).use(Uses.megabytes(55_000));
        var shown = line.offer("data-1000");

        bars.set(line.owner(), line.id(), Bar.SIM, true);

        assertThat(RefillOffer.of(line.status(), Allowance.DATA)).isEmpty();
        assertThatThrownBy(() -> portal.get(Refills.class).book(line.owner(), shown))
                .hasMessageStartingWith("The SIM card is locked.");
    }
}
