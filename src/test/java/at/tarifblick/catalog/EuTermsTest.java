package at.tarifblick.catalog;

import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.OwnTariff.terms;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.wording.FindingWords;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In 2026 the cap is €1.32 a GB with VAT, and in 2027 €1.20. */
class EuTermsTest {
    private static final String BY_THE_MB = """
            fees: {monthly: 0}
            home: {call: 0.039 per minute 60/60, sms: 0.039, data: 0.009 per MB in 1 kB steps}
            """;
    private static final String ROW = "roaming: {eu-data: [{from: 1.1.2026, limit: %s, surcharge: %s}]}";

    @ParameterizedTest
    @ValueSource(strings = {"monthly: 0}", "monthly: 0.50}\nincluded: {minutes: 100}"})
    void withoutADataBundleTheEuCostsWhatAustriaDoes(String fee) {
        var lines = BY_THE_MB.replace("monthly: 0}", fee);
        var month = rate(lines, OWN, megabytes(1024).in("IT"));

        assertThat(charges(month)).as("1,024 × 0.009").containsExactly("9.216000");
        assertThat(month.balance().terms().stock(Allowance.EU_DATA)).isEmpty();
        assertThat(findings(lines)).isEmpty();
    }

    @Test
    void aLineOutsideFairUseStillPaysTheSurcharge() {
        assertThat(charges(rate(
                        BY_THE_MB,
                        OWN.with(new ContractEvent.FairUseSet(day(1), true)),
                        megabytes(1024).in("IT"))))
                .as("9.216 and 1.32")
                .containsExactly("10.536000");
    }

    @Test
    void aFreeMonthHasTheLimitOfTheRegularFeeAndAFreeTariffHasNone() {
        var freeMonths = PLAIN.replace("monthly: 10", "monthly: 10, first-months: {months: 3, monthly: 0}");

        assertThat(terms(freeMonths, new Contract("own", MARCH.atDay(1), null, List.of()), MARCH)
                        .own(Allowance.EU_DATA))
                .as("2 × 10 ÷ 1.32 × 1,024, rounded up")
                .isEqualTo(15_516 * Volume.MB);
        assertThat(charges(rate(
                        PLAIN.replace("monthly: 10", "monthly: 0"),
                        OWN,
                        megabytes(1024).in("IT"))))
                .containsExactly("0.000000");
    }

    @Test
    void theCheckFindsAWrittenLimitWithoutABundle() {
        assertThat(findings(BY_THE_MB + ROW.formatted("5 GB", "by-law")))
                .map(new FindingWords(Texts.in(Language.ENGLISH))::text)
                .singleElement()
                .asString()
                .startsWith("Data in the EU is surcharged beyond 5,120 MB, but only a tariff that includes data");
    }

    @ParameterizedTest
    @CsvSource({
        "1024, 1.35 per GB, 1.35",
        "1024, 2.40 per GB, 2.40",
        "1000, 2.40 per GB, 2.40",
        "1024, 0.0013 per MB, 1.3312",
        "1024, 1.32 per GB,",
        "1000, 0.00132 per MB,"
    })
    void aSurchargeIsCheckedInTheTariffsOwnGigabyte(int size, String surcharge, @Nullable String found) {
        assertThat(findings(PLAIN + "mb-per-gb: " + size + "\n" + ROW.formatted("20 GB", surcharge + " in 1 kB steps")))
                .isEqualTo(Stream.ofNullable(found)
                        .map(price -> new Finding.SurchargeTooHigh(Item.DATA, Amount.of(price), Amount.of("1.32")))
                        .toList());
    }

    @Test
    void aRowCanLeaveItsSurchargeOrAlsoItsLimitToTheLaw() {
        var own = PLAIN + ROW.formatted("20 GB", "by-law");

        assertThat(Stream.of(MARCH, MARCH.plusYears(1))
                        .map(month -> terms(own, OWN, month))
                        .map(terms -> terms.own(Allowance.EU_DATA) / Volume.MB + " "
                                + terms.euSurcharge().rate().amount()))
                .containsExactly("20480 1.320000", "20480 1.200000");
        assertThat(terms(PLAIN + ROW.formatted("by-law", "by-law"), OWN, MARCH).own(Allowance.EU_DATA))
                .isEqualTo(15_516 * Volume.MB);
        assertThatThrownBy(() -> Sheets.own(PLAIN + ROW.formatted("by-law", "1 per GB in 1 kB steps")))
                .hasMessageContaining("write \"surcharge: by-law\" too");
    }

    @Test
    void oneFairUseSurchargeCanFollowTheLaw() {
        var surcharges = terms(PLAIN + "roaming: {fair-use: {call: by-law, sms: 0.001}}", OWN, MARCH)
                .tariff()
                .roaming()
                .fairUse();

        assertThat(Stream.of(Item.CALL, Item.SMS)
                        .map(item -> surcharges.of(item).rate().amount()))
                .containsExactly(Amount.of("0.0228"), Amount.of("0.001"));
    }

    @Test
    void aVersionFromBeforeTheLawsFiguresIsToldWhatToWriteAndThatLoads() {
        var file = "id: old\nbased-on: austria\nvalid-from: 2021-03-01\nname: Old\nbrand: Old\n" + PLAIN;
        var advice = Pattern.compile("such as \"(.*?)\"")
                .matcher(catchThrowable(() -> TariffFiles.draft(Recipes.parse(file), List.of()))
                        .getMessage())
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(advice).hasSize(2);
        assertThat(TariffFiles.draft(Recipes.parse(file + "roaming: {" + String.join(", ", advice) + "}"), List.of())
                        .roaming()
                        .euData())
                .extracting(Roaming.EuData::limitMegabytes)
                .containsExactly(10_240L);
    }

    private static List<Finding> findings(String lines) {
        return LawCheck.of(Law.shipped(), terms(lines, OWN, MARCH).tariff(), MARCH.atDay(1));
    }
}
