package at.tarifblick.numbering;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.control.Bars;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bars and the statement go by what a number reaches. */
@Tag("database")
class NumbersInThePortalTest {
    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST);

    @ParameterizedTest
    @CsvSource(textBlock = """
            PREMIUM_NUMBERS,     '*31#0900123456',   AT, premium-numbers-barred
            PREMIUM_NUMBERS,     '#31#+43900123456', DE, premium-numbers-barred
            PREMIUM_NUMBERS,     01143900123456,     US, premium-numbers-barred
            PREMIUM_NUMBERS,     001143900123456,    AU, premium-numbers-barred
            INTERNATIONAL_CALLS, 0114930123456,      US, international-calls-barred
            PREMIUM_NUMBERS,     118,                AT, premium-numbers-barred
            PREMIUM_NUMBERS,     118,                IT, allowed
            PREMIUM_NUMBERS,     '**21*0900123456#', AT, no-price
            PREMIUM_NUMBERS,     *12345,             AT, allowed
            PREMIUM_NUMBERS,     14844,              AT, allowed
            INTERNATIONAL_CALLS, '#31#004930123456', AT, international-calls-barred
            INTERNATIONAL_CALLS, '#31#004930123456', DE, allowed
            INTERNATIONAL_CALLS, '*21*+4930123456#', AT, no-price
            INTERNATIONAL_CALLS, 0080012345678,      AT, allowed
            SIM,                 0080012345678,      AT, sim-locked
            SIM,                 '#31#+43144',       AT, allowed
            """)
    void aBarGoesByTheNumberThatIsReached(Bar bar, String number, String visited, String reason) {
        portal.get(Bars.class).set(line.owner(), line.id(), bar, true);

        assertThat(line.authorise(call(number, 1).in(visited))).isEqualTo(reason);
    }

    @Test
    void theStatementListsAndMasksANumberBehindAPrefixAsItDoesWithout() {
        line.use(
                call("*31#0900123456", 600),
                call("#31#06641234567#", 60),
                call("*31#0800123456", 60),
                call("0080012345678", 600),
                call("14844", 600));

        assertThat(portal.get(Statements.class).whole(line.owner(), line.id(), Sheets.MARCH))
                .extracting(shown -> shown.usage().destination().reached())
                .containsExactly("*31#0900123456", "#31#06641234xxx#", "14844");
        assertThat(line.total()).isEqualTo("56.40");
    }

    @ParameterizedTest
    @CsvSource({
        "011, 43900123456, US",
        "0011, 43900123456, AU",
        "011, 881612345678, US",
        "0011, 4930123456, AU",
        "810, 436641234567, RU"
    })
    void anExitCodeCostsWhatAPlusDoesOnEveryTariff(String code, String number, String visited) {
        for (var tariff : Sheets.CATALOG.allOn(Sheets.MARCH.atDay(1))) {
            var withCode = portal.line(tariff.id()).use(call(code + number, 600).in(visited));
            var withPlus = portal.line(tariff.id()).use(call("+" + number, 600).in(visited));

            assertThat(withCode.total()).as(tariff.id()).isEqualTo(withPlus.total());
        }
    }

    @Test
    void aPremiumNumberBehindAnExitCodeKeepsItsPriceWhenTheMonthIsRatedAgain() {
        assertThat(line.use(call("01143900123456", 600).in("US")).total()).isEqualTo("76.30");
        assertThat(line.useAt("2025-03-01T10:00", call("112", 60)).total()).isEqualTo("76.30");
    }

    @Test
    void staffDoNotSeeTheWholeNumberInAHeldStarCode() {
        line.use(call("**21*06641234567*11#", 5));
        var held = portal.get(HeldRecords.class);

        assertThat(IntStream.iterate(0, page -> page + 1)
                        .mapToObj(page -> held.page(Actor.SYSTEM, page).items())
                        .takeWhile(groups -> !groups.isEmpty())
                        .flatMap(groups -> groups.stream())
                        .filter(group -> group.subscriber().equals(line.number()))
                        .flatMap(group -> group.records().stream()))
                .extracting(usage -> usage.destination().number())
                .containsExactly("**21*06641234xxx*11#");
    }
}
