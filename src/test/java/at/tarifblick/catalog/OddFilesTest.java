package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips of a clerk, each of which must end in a fault that names it. */
class OddFilesTest {
    private static final String HEAD = "based-on: austria\nvalid-from: 2026-01-01\nname: Own\nbrand: Own\n";
    private static final String FLAT = "included: {minutes: unlimited, sms: unlimited, data: unlimited}\n";
    private static final YearMonth MARCH = YearMonth.of(2026, 3);

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            roaming: {fair-usee: drop}                                 | unknown key "fair-usee"
            international: {eu: {smss: drop}}                          | unknown key "smss"
            international: {wrld: {sms: 0.25}}                         | zone wrld has no "countries"
            roaming: {data-zones: {world: {data: 64 kB steps}}}        | a price is missing: steps alone
            prefixes: {+386 49: XK, +38649: RS}                        | the prefix +38649 already stands
            add-ons: [{id: more, data: GB, monthly: 1}]                | "GB" lacks its number
            roaming: {eu-data: [{from: 1.1.2026, limit: 1 GB, limit-mb: 5, surcharge: 1 per GB in kB steps}]} | the limit stands twice
            roaming: {eu-data: [{from: 1.1.2026, limit: 1 GB, surcharge: 1 per started GB in kB steps}]}      | only data at home is sold by the started unit
            """)
    void aSlipThatWouldChangeABillIsTheOneFault(String line, String cause) {
        assertThatThrownBy(() -> Sheets.own("fees: {monthly: 5}\n" + FLAT + line))
                .hasMessageStartingWith("own.yaml, line 8: " + cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void whatAFileLacksBesideTheBaseIsReportedInThatFile() {
        assertThatThrownBy(() ->
                        Sheets.own("fees: {monthly: 5}\nincluded: {minutes: 100, sms: unlimited, data: unlimited}"))
                .hasMessageStartingWith("own.yaml, line 2: a price is missing: home has no \"call\"");
    }

    @Test
    void aVolumeInBothSpellingsIsAFaultAlsoWithRefills() {
        var raised = Recipes.parse(
                "{id: own, based-on: liwest-go-5g@2024-10-21, valid-from: 1.1.2026, included: {data: 80 GB}}");

        assertThatThrownBy(() -> TariffFiles.draft(raised, TariffFiles.shipped()))
                .hasMessageStartingWith("recipe.yaml, line 1: the volume stands twice")
                .hasMessageNotContaining("\n");
    }

    @Test
    void brokenYamlAndRepeatsHideNoOtherFaultAndCauseNone() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "id: a: b\n" + HEAD);
        Files.writeString(folder.resolve("b.yaml"), "id: b\nbased-on: a@2026-01-01\nvalid-from: 2026-01-01\n");
        Files.writeString(
                folder.resolve("c.yaml"), "id: c\n" + HEAD + FLAT + "name: Again\nbrand: Again\nfees: {monthly: ten}");
        Files.writeString(folder.resolve("d.yaml"), "id: c\n" + HEAD + FLAT + "fees: {monthly: nine}");

        var fault = catchThrowable(() -> TariffFiles.shippedAnd(folder));

        assertThat(fault.getMessage()
                        .lines()
                        .map(line -> line.replaceFirst(".*?(\\w\\.yaml, line \\d+: \\S+).*", "$1")))
                .containsExactly(
                        "a.yaml, line 1: this",
                        "c.yaml, line 7: the",
                        "c.yaml, line 8: the",
                        "c.yaml, line 9: \"ten\"",
                        "d.yaml, line 3: overlapping",
                        "d.yaml, line 7: \"nine\"");
    }

    @Test
    void thePortalsOwnKeysAreRefusedInAFileThatAnotherIsBasedOn() {
        var next = Recipes.parse("{id: next, based-on: own@2026-01-01, valid-from: 2026-01-01}");

        assertThatThrownBy(() -> TariffFiles.catalog(List.of(Sheets.ownFile("kept-base: 1"), next)))
                .hasMessage("own.yaml, line 1: the keys kept-base and kept-law are the portal's own");
    }

    @Test
    void aNumberIsNotJoinedWithTheKeyOfTheNextLine() {
        assertThat(Recipes.parse("2019: 100\n2020:\n").get("2019").text()).isEqualTo("100");
    }

    @Test
    void aSwitchMayHaveCapitalsAndAFaultyOneCausesNoFurtherFault() {
        var lines = "fees: {monthly: 5}\nincluded: {minutes: unlimited, sms: unlimited, data: 1 GB, then-stop: %s}";

        assertThat(Sheets.own(lines.formatted("TRUE"))
                        .find("own", MARCH)
                        .orElseThrow()
                        .included()
                        .stops())
                .isTrue();
        assertThatThrownBy(() -> Sheets.own(lines.formatted("ja")))
                .hasMessage("own.yaml, line 7: \"ja\" is not one of false, true");
    }

    @Test
    void noBreakSpacesBecomePlainOnlyWhereYamlFailsOnThem() {
        assertThat(Recipes.parse("id:\u00a0own\nname: Own").get("id").text()).isEqualTo("own");
        assertThat(Recipes.parse("name: Go\u00a05G").get("name").text()).isEqualTo("Go\u00a05G");
    }

    @Test
    void aStrayByteInUtf8IsNamedRatherThanGarblingEveryUmlaut() {
        var content = "name: Grün\nbrand: ?".getBytes(UTF_8);
        content[content.length - 1] = (byte) 0xe4;

        assertThatThrownBy(() -> YamlFile.parse("own.yaml", content))
                .hasMessageStartingWith("own.yaml, line 2: the file is in UTF-8, but");
    }

    @Test
    void aFeeMayBeCalledDrop() {
        var catalog = Sheets.own(
                FLAT + "fees: {monthly: 5, one-off: [{id: drop, name: Drop, price: 9}]}\ncontract: {change-fee: drop}");

        assertThat(catalog.find("own", MARCH).orElseThrow().contract().changeFee())
                .isEqualTo("drop");
    }

    @Test
    void theMinutesOfAnAddOnAreUsedWhereThePackageHasNone() {
        var catalog = Sheets.own("""
                fees: {monthly: 5}
                home: {call: 0.10 per minute 60/60, sms: 0.10, data: none}
                add-ons: [{id: talk, minutes: 10, monthly: 1}]
                """);
        var addOn =
                catalog.find("own", MARCH).orElseThrow().refills().extra("talk").orElseThrow();
        var start = BillingTime.startOf(MARCH);
        var contract = Contract.on("own").with(new ContractEvent.PackBooked(start, addOn));

        var month = RatedMonth.of(
                catalog.terms(contract, MARCH).orElseThrow(),
                List.of(Uses.call(Uses.MOBILE, 12 * 60).at(start, "r1")));

        assertThat(((Charge) month.entries().getFirst().outcome()).amount()).hasToString("0.200000");
    }

    @Test
    void noOddValueAtAnyPlaceCrashesTheReader() {
        var file = Sheets.ownFile("""
                fees: {monthly: 5, first-months: {months: 2, monthly: 4}, one-off: [{id: a, name: A, price: 1}]}
                included: {minutes: 5, sms: 5, data: 1 GB, carry-over: 2 x, further: [{id: b, name: B, minutes: 5, to: DE}]}
                home: {call: 1 per minute 1/1, sms: 1, data: 1 per started GB in 1 kB steps}
                refills: {offered-from-percent: 0, packs: [{id: c, data: 1 GB, price: 1}]}
                passes: [{id: d, name: D, data: 1 GB, in: [CH], days: 1, price: 1}]
                discounts: [{id: e, name: E, monthly: 100 %}]
                numbers: [{numbers: [0810], call: free, longest-call: {minutes: 1, below: 1, then-minutes: 1}}]
                prefixes: {+386 49: XK}
                international: {near: {countries: [CH], networks: [+870], call: none, sms: none}}
                roaming: {fair-use: {sms: 1}}
                contract: {change-fee: a}
                """);
        var odd = Recipes.parse("""
                odd: ["", 0, 999999999 net, 99999999999999999999, 999999999 GB, unlimited, none, drop, eu, [], {}, [[]], [{}]]
                """).get("odd").list(value -> value);

        assertThat(odd.stream().flatMap(value -> withOneReplaced(file, value)))
                .hasSizeGreaterThan(800)
                .allSatisfy(changed -> {
                    var thrown = catchThrowable(() -> TariffFiles.draft((Section) changed, List.of()));
                    assertThat(thrown == null || thrown instanceof FileFault)
                            .as(() -> thrown + " for " + ((Section) changed).canonical())
                            .isTrue();
                });
    }

    private static Stream<YamlValue> withOneReplaced(YamlValue value, YamlValue odd) {
        return switch (value) {
            case YamlValue.Scalar scalar -> Stream.empty();
            case Section section ->
                section.entries().keySet().stream()
                        .flatMap(key -> Stream.concat(Stream.of(odd), withOneReplaced(section.get(key), odd))
                                .map(changed -> section.with(key, changed)));
            case YamlValue.Sequence list ->
                IntStream.range(0, list.items().size())
                        .boxed()
                        .flatMap(i -> Stream.concat(
                                        Stream.of(odd),
                                        withOneReplaced(list.items().get(i), odd))
                                .map(changed -> {
                                    var items = new ArrayList<>(list.items());
                                    items.set(i, changed);
                                    return new YamlValue.Sequence(list.position(), items);
                                }));
        };
    }
}
