package at.tarifblick.numbering;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Amendments;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.sessions.Grants;
import at.tarifblick.sessions.Question;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.metadata.DefaultMetadataDependenciesProvider;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds for every emergency number of every country that libphonenumber knows, in each way to dial it. */
@Tag("database")
class EmergencyCallsTest {
    private static final List<Uses> CALLS = PhoneNumberUtil.getInstance().getSupportedRegions().stream()
            .sorted()
            .flatMap(EmergencyCallsTest::callsIn)
            .toList();

    private final TestPortal portal = TestPortal.shared();

    @Test
    void theListHasTheWholeWorld() {
        assertThat(CALLS.stream().map(Uses::country).distinct().count()).isGreaterThan(240);
        assertThat(CALLS)
                .contains(
                        call("000", 600).in("AU"),
                        call("+701", 600).in("RU"),
                        call("#31#118", 600).in("IT"),
                        call("0027 10111", 600).in("ZA"),
                        call("124422", 600).in("ER"));
    }

    @Test
    void theyAreAllowedAndFreeOnEveryTariffUnderEveryBarAndLimit() {
        for (var tariff : Sheets.CATALOG.allOn(Sheets.MARCH.atDay(1))) {
            var line = portal.line(tariff.id());
            assertAllowedAndFree(line.status());

            line.use(megabytes(100).in("US"), megabytes(70_000));
            portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.ZERO);
            for (var bar : Bar.values()) {
                portal.get(Bars.class).set(line.owner(), line.id(), bar, true);
                assertAllowedAndFree(line.status());
            }
            assertThat(line.authorise(call("0900123456", 1))).isEqualTo("sim-locked");
            assertThat(line.authorise(call("000", 1).in("AU"))).isEqualTo("allowed");
        }
    }

    @Test
    void theyAreAllowedAndFreeBeforeAndAfterTheContract() {
        for (var tariff : Sheets.CATALOG.allOn(Sheets.MARCH.atDay(1))) {
            var ended = portal.line(tariff.id());
            portal.get(Amendments.class).end(Actor.SYSTEM, ended.id(), LocalDate.of(2025, 3, 10));

            assertAllowedAndFree(ended.status());
            assertAllowedAndFree(
                    portal.line(tariff.id(), "Sample Customer", "2025-05-01").status());
            assertThat(ended.authorise(Uses.sms(Uses.MOBILE))).isEqualTo("contract-inactive");
            assertThat(ended.authorise(call("911", 1).in("US"))).isEqualTo("allowed");
        }
    }

    @Test
    void anUnknownSubscriptionMayMakeThemAndNoOtherCall() {
        var stranger = TestPortal.newNumber();
        for (var call : CALLS) {
            assertThat(portal.get(Grants.class)
                            .ask(Actor.SYSTEM, new Question(stranger, use(call), null, 1))
                            .verdict())
                    .as("%s", call)
                    .isEqualTo(Verdict.ALLOWED);
        }
        var path = "subscriptions/" + stranger.digits() + "/authorisations";
        var intent = "{\"service\": \"call\", \"number\": \"118\", \"country\": \"%s\"}";

        assertThat(portal.api()
                        .json(path, intent.formatted("IT"))
                        .json()
                        .get("allowed")
                        .asBoolean())
                .isTrue();
        assertThat(portal.api().json(path, intent.formatted("AT")).status()).isEqualTo(404);
        assertThat(portal.api().with("").json(path, intent.formatted("IT")).status())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            112,                        901, 200
            911,                        USA, 200
            112,                        ZZ,  200
            144,                        AUT, 200
            999,                        GBR, 200
            '112#',                     AT,  200
            '#31#911',                  USA, 200
            tel:112,                    '',  200
            TEL:911;phone-context=+1,   USA, 200
            <sip:118@ims.example>,      IT,  200
            urn:service:sos.police,     DE,  200
            tel:118,                    AT,  404
            0900123456,                 ZZ,  400
            '112#0900123456',           AT,  400
            tel:1120900123456,          USA, 404
            sip:0900123456@112,         AT,  404
            """)
    void noSpellingStandsAgainstAnEmergencyCallOrLetsAnotherPassForOne(String number, String country, int status) {
        var answer = portal.api()
                .json(
                        "subscriptions/" + TestPortal.newNumber().digits() + "/authorisations",
                        "{\"service\": \"call\", \"number\": \"%s\", \"country\": \"%s\"}".formatted(number, country));

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().path("allowed").asBoolean(false)).isEqualTo(status == 200);
    }

    @Test
    void importedTheyCostNothingStayOffTheStatementAndAreDuplicatesWhenSentAgain() {
        var line = portal.line(Sheets.LIWEST);
        var file = line.file(IntStream.range(0, CALLS.size())
                .mapToObj(i -> CALLS.get(i).at(TestClock.at("2025-03-10T10:00").plusSeconds(i), ""))
                .toArray(Usage[]::new));

        assertThat(portal.api().csv("usage", file).counts()).containsExactly(CALLS.size(), 0, 0, 0);
        assertThat(portal.api().csv("usage", file).counts()).containsExactly(0, CALLS.size(), 0, 0);
        // An earlier record has the month rated again, from what is stored.
        assertThat(line.useAt("2025-03-01T10:00", call("112", 60)).total()).isEqualTo("20.00");
        assertThat(line.status().sums().held()).isZero();
        assertThat(portal.get(Statements.class).whole(line.owner(), line.id(), Sheets.MARCH))
                .isEmpty();
    }

    private static void assertAllowedAndFree(MonthStatus status) {
        assertThat(CALLS)
                .as(status.tariff().id())
                .filteredOn(call -> {
                    var use = use(call);
                    return !(Gate.check(status, use.beginning()).isAllowed()
                            && status.tryOut(use) instanceof Charge charge
                            && charge.amount().equals(Amount.ZERO)
                            && charge.parts().equals(List.of(Part.Free.EMERGENCY)));
                })
                .isEmpty();
    }

    private static Use use(Uses call) {
        var visited = new Country(call.country());
        return new Use(
                Service.CALL, Direction.OUT, Destinations.parse(call.number(), visited), visited, call.seconds(), 0);
    }

    private static Stream<Uses> callsIn(String region) {
        var numbers = new ArrayList<>(List.of("112", "911"));
        var list = DefaultMetadataDependenciesProvider.getInstance()
                .getShortNumberMetadataSource()
                .getMetadataForRegion(region);
        if (list != null) {
            addMatches(
                    Pattern.compile(list.getEmergency().getNationalNumberPattern())
                            .matcher(""),
                    "",
                    numbers);
        }
        int code = PhoneNumberUtil.getInstance().getCountryCodeForRegion(region);
        return numbers.stream()
                .distinct()
                .flatMap(number -> Stream.of("", "+" + code, "00" + code + " ", "#31#", "*31#+" + code)
                        .map(prefix -> call(prefix + number, 600).in(region)));
    }

    /** Goes on only where a further digit could still lead to a match. */
    @SuppressWarnings("JdkObsolete") // Nothing but hitEnd tells that.
    private static void addMatches(Matcher matcher, String digits, List<String> found) {
        boolean matches = matcher.reset(digits).matches();
        if (matches && !digits.isEmpty()) {
            found.add(digits);
        }
        if (matches || matcher.hitEnd()) {
            for (int digit = 0; digit <= 9; digit++) {
                addMatches(matcher, digits + digit, found);
            }
        }
    }
}
