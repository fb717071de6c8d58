package at.tarifblick.numbering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.NumberRange;
import at.tarifblick.rating.tariff.NumberRow;
import at.tarifblick.rating.tariff.NumberTable;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination.Kind;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationsTest {
    /** The spelling is part of a derived id, so it stays what release 1 made of those that it took. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            '*31# 0900 123456',  AT, '*31#0900123456',    PREMIUM,    0900123456
            '#31#0043664123456', AT, '#31#0043664123456', ORDINARY,   0664123456
            '*31#+49 30 123456', AT, '*31#+4930123456',   FOREIGN,    +4930123456
            '*31##31#0810123#',  AT, '*31##31#0810123#',  SERVICE,    0810123
            '#31#+43144',        AT, '#31#+43144',        EMERGENCY,  144
            '#31#118',           IT, '#31#118',           EMERGENCY,  118
            '#31#118',           AT, '#31#118',           PREMIUM,    118
            '*31#120',           AT, '*31#120',           SHORT_CODE, 120
            '*31#*12345',        AT, '*31#*12345',        FREEPHONE,  *12345
            *67911,              US, *67911,              EMERGENCY,  911
            *82+12015550123,     CA, *82+12015550123,     FOREIGN,    +12015550123
            *67123,              US, *67123,              FREEPHONE,  *67123
            *670900123456,       AT, *670900123456,       SHORT_CODE, *670900123456
            *12345,              AT, *12345,              FREEPHONE,  *12345
            '*#06#',             AT, '*#06#',             FREEPHONE,  '*#06#'
            '##002#',            AT, '##002#',            FREEPHONE,  '##002#'
            '*101*1#',           AT, '*101*1#',           FREEPHONE,  '*101*1#'
            '*31#',              AT, '*31#',              FREEPHONE,  '*31#'
            *0900123456,         AT, *0900123456,         SHORT_CODE, *0900123456
            '*21*118811#',       AT, '*21*118811#',       SHORT_CODE, '*21*118811#'
            '*32#1450',          AT, '*32#1450',          SHORT_CODE, '*32#1450'
            '*31#0664*123456',   AT, '*31#0664*123456',   SHORT_CODE, '*31#0664*123456'
            00800 1234 5678,     AT, +80012345678,        FREEPHONE,  +80012345678
            +80812345678,        AT, +80812345678,        FOREIGN,    +80812345678
            14844,               AT, 14844,               SHORT_CODE, 1484
            +43 144,             AT, 144,                 EMERGENCY,  144
            +43120,              AT, 120,                 SHORT_CODE, 120
            +43 1 4000,          AT, 014000,              ORDINARY,   014000
            911,                 AT, 911,                 EMERGENCY,  911
            120,                 CN, 120,                 EMERGENCY,  120
            0039 118,            IT, +39118,              EMERGENCY,  118
            +39118,              AT, +39118,              FOREIGN,    +39118
            000,                 AU, 000,                 EMERGENCY,  000
            03,                  RU, 03,                  EMERGENCY,  03
            011,                 GE, 11,                  EMERGENCY,  011
            17,                  BL, 17,                  EMERGENCY,  17
            9110,                US, 9110,                SHORT_CODE, 9110
            01143900123456,      US, 01143900123456,      PREMIUM,    0900123456
            011 43 9001234,      CA, 011439001234,        PREMIUM,    09001234
            011 43 118811,       US, 01143118811,         PREMIUM,    118811
            011 43 144,          US, 01143144,            EMERGENCY,  144
            '*6701143900123456', US, '*6701143900123456', PREMIUM,    0900123456
            011881612345678,     US, 011881612345678,     FOREIGN,    +881612345678
            011 800 12345678,    US, 01180012345678,      FREEPHONE,  +80012345678
            001143900123456,     AU, +1143900123456,      PREMIUM,    0900123456
            0011 43 9001234,     AU, +11439001234,        PREMIUM,    09001234
            010 49 30 123456,    JP, 0104930123456,       FOREIGN,    +4930123456
            810 43 664 1234567,  RU, 810436641234567,     ORDINARY,   06641234567
            000 43 900 123456,   KE, +043900123456,       PREMIUM,    0900123456
            119 43 900 123456,   CU, 11943900123456,      PREMIUM,    0900123456
            0014 43 900 123456,  BR, +1443900123456,      PREMIUM,    0900123456
            999,                 AQ, 999,                 SHORT_CODE, 999
            """)
    void aNumberKeepsItsSpellingAndIsUnderstoodWhereItWasDialled(
            String typed, String visited, String spelt, Kind kind, String reached) {
        var destination = Destinations.parse(typed, new Country(visited));

        assertThat(List.of(destination.number(), destination.kind(), destination.reached()))
                .containsExactly(spelt, kind, reached);
        assertThat(Destinations.recall(
                        spelt.startsWith("+") ? Kind.FOREIGN : Kind.SHORT_CODE, spelt, null, new Country(visited)))
                .as("stored by a release that did not understand it")
                .isEqualTo(destination);
    }

    @ParameterizedTest
    @CsvSource({"000, AT", "03, DE", "+49, DE", "+43664, AT", "'#', AT", "00, AU"})
    void whatIsNoNumberThereIsRefused(String typed, String visited) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Destinations.parse(typed, new Country(visited)))
                .withMessage("\"" + typed + "\" is not a complete phone number");
    }

    @ParameterizedTest
    @CsvSource({"AT", "DE", "JP", "AQ"})
    void anotherCountrysExitCodeMeansNothing(String visited) {
        assertThat(Destinations.parse("01143900123456", new Country(visited)).standsFor())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"001 201 555 0123, HK", "0049 30 123456, TH", "0664 1234567, CV", "0900 123456, MX"})
    void aValidNumberThatStartsLikeAnExitCodeMeansWhatItDoesAtHome(String typed, String visited) {
        assertThat(Destinations.parse(typed, new Country(visited))).isEqualTo(Destinations.parse(typed));
    }

    @Test
    void noExitCodeTakesAValidNumberAway() {
        var plan = PhoneNumberUtil.getInstance();
        var numbers = plan.getSupportedRegions().stream()
                .flatMap(region -> plan.getSupportedTypesForRegion(region).stream()
                        .map(type -> plan.getExampleNumberForType(region, type)))
                .map(number -> plan.format(number, PhoneNumberUtil.PhoneNumberFormat.E164))
                .map(Dialled::spell)
                .toList();

        assertThat(numbers).hasSizeGreaterThan(900);
        for (var visited : Country.all()) {
            assertThat(numbers)
                    .as(visited.code())
                    .filteredOn(number -> ExitCodes.behind(number, visited) != null)
                    .isEmpty();
        }
    }

    @Test
    void aRowThatNamesTheLongerNumberWins() {
        var general = row("1484");
        var own = row("14844");
        var table = new NumberTable(List.of(general, own));

        assertThat(table.rowFor(Destinations.parse("#31#14844"), Item.CALL)).isEqualTo(own);
        assertThat(table.rowFor(Destinations.parse("#31#14841"), Item.CALL)).isEqualTo(general);
    }

    @Property
    void noStarCodeMakesAPremiumNumberFree(
            @ForAll @StringLength(max = 6) @Chars({'*', '#', '+', '1', '2', '3', '6', '7'}) String before,
            @ForAll @StringLength(max = 3) @Chars({'*', '#', '1'}) String after) {
        var destination = Destinations.parse("*" + before + "0900123456" + after, new Country("US"));

        assertThat(destination.isFreeByLaw()).isFalse();
    }

    private static NumberRow row(String number) {
        return new NumberRow(
                null,
                List.of(new NumberRange(number, true, number)),
                new Prices(Map.of(Item.CALL, Price.free(Price.Kind.FREE)), Set.of()),
                null);
    }
}
