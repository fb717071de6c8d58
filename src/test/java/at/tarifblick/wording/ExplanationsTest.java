package at.tarifblick.wording;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
    @Test
    void aCallThatOutlastsTheAllowanceNamesBothParts() {
        var uses = new Uses[] {call(MOBILE, 999 * 60), call(MOBILE, 61)};

        assertThat(why(Language.ENGLISH, Sheets.LIWEST, uses))
                .isEqualTo("61 s, billed as 2 minutes (60/60). 1 minute from your allowance, 1 minute × €0.10.");
        assertThat(why(Language.GERMAN, Sheets.LIWEST, uses))
                .isEqualTo(
                        "61 s, verrechnet als 2 Minuten (Takt 60/60). 1 Minute aus Ihren Freieinheiten, 1 Minute × € 0,10.");
    }

    @Test
    void aCeilingThatStandsInForTheProvidersPriceSaysSo() {
        assertThat(why(Language.ENGLISH, Sheets.LIWEST, call("0930123456", 30)))
                .endsWith("reported no price, so your tariff’s ceiling applies: 30 s at €3.64 per minute.");
    }

    @Test
    void whatALimitWaivesIsShownAsWaived() {
        assertThat(why(Language.ENGLISH, Sheets.LIWEST, megabytes(5).in("CH")))
                .endsWith(
                        "5 MB at €15.36 per MB = €76.80. €16.80 waived, because your limit of €60.00 for data abroad was reached.");
    }

    @Test
    void throttledDataNamesTheSpeed() {
        assertThat(why(Language.ENGLISH, Sheets.TELERING, megabytes(150)))
                .endsWith("50 MB beyond your data volume: free, but slowed to 128 kbit/s.");
    }

    /** Ten billion steps of 1 kB: a loop over them would not end. (10,485,760 − 9,190) MB × €0.00156. */
    @Test
    void theLargestRecordIsPricedInOneStep() {
        var unlimited = Contract.on(Sheets.UPC_10)
                .with(new ContractEvent.LimitSet(Instant.EPOCH, Limit.DATA_ABROAD, null, false));

        assertThat(Sheets.charge(unlimited, megabytes(10_485_760).in("IT")).amount())
                .isEqualTo(Amount.of("16343.4492"));
    }

    private static String why(Language language, String tariffId, Uses... uses) {
        var words = new TariffWords(
                Texts.in(language), Sheets.CATALOG.versionsOf(tariffId).getFirst());
        return new Explanations(words)
                .text(Sheets.charge(Contract.on(tariffId), uses))
                .replace('\u00a0', ' ');
    }
}
