package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.transfer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.access.Refused;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamtReaderTest {
    private static final String FILE =
            Camt.statement(Camt.entry("R1", "2025-03-05", transfer("20.00", "Rechnung 00000012")));

    @Test
    void versionsTwoAndEightSayTheSame() {
        assertThat(read(Camt.inVersionTwo(FILE))).isEqualTo(read(FILE));
        assertThat(read(FILE).entries().getFirst().whole())
                .extracting(
                        Booking::day,
                        Booking::amount,
                        Booking::text,
                        booking -> booking.party().name(),
                        booking -> booking.references().endToEnd())
                .containsExactly(LocalDate.of(2025, 3, 5), Money.of("20"), "Rechnung 00000012", "Sample Payer", "");
    }

    @Test
    void onlyWhatIsBookedCounts() {
        assertThat(read(FILE.replace("BOOK", "PDNG")))
                .extracting(BankFile.Camt::entries, BankFile.Camt::pending)
                .containsExactly(List.of(), 1);
    }

    @Test
    void aFaultyOrHostileFileIsRefusedWithItsCause() {
        Map.of(
                        "",
                        "bank-file-empty",
                        FILE.substring(0, FILE.length() - 5),
                        "camt-malformed",
                        FILE + FILE,
                        "camt-malformed",
                        FILE.replace("Rechnung", "<a>".repeat(5000) + "</a>".repeat(5000)),
                        "camt-malformed",
                        FILE.replace("<Document", "<!DOCTYPE d [<!ENTITY a \"aaaa\"><!ENTITY b \"&a;&a;\">]><Document"),
                        "camt-doctype",
                        FILE.replace("BkToCstmrStmt", "CstmrDrctDbtInitn"),
                        "camt-other",
                        FILE.replace("20.00", "20,00"),
                        "camt-value",
                        FILE.replace("20.00", "20.001"),
                        "camt-value",
                        FILE.replace("20.00", "1e999999"),
                        "camt-value",
                        FILE.replace("03-05", "02-30"),
                        "camt-value")
                .forEach((file, key) -> assertThatThrownBy(() -> read(file))
                        .isInstanceOfSatisfying(
                                Refused.class,
                                refused -> assertThat(refused.key()).isEqualTo(key)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RE00000012K7 | [12]
            Rechnung 0000 0012 danke | [12]
            00000012, 00000013 | [12, 13]
            00000012 00000013 | [12, 13]
            G00000012 | []
            Handy 06770000012 | []
            vom 01.03.2025 | []
            neues Konto AT48 3200 0000 0012 3456 | []
            Kundennummer 00000013, RE 00000012 | [12]
            Rechnung 12 | []""")
    void anInvoiceNumberIsFoundInWhateverWasTyped(String typed, String numbers) {
        assertThat(InvoiceNumbers.printedIn(typed)).hasToString(numbers);
    }

    @Test
    void everyIbanInATextIsMasked() {
        assertThat(Ibans.maskedIn("AT483200000012345864 oder at48 3200 0000 1234 5864 bitte"))
                .isEqualTo("AT •••• 5864 oder AT •••• 5864 bitte");
    }

    private static BankFile.Camt read(String file) {
        return (BankFile.Camt) BankFileReader.read(new ByteArrayInputStream(file.getBytes(UTF_8)))
                .getFirst();
    }
}
