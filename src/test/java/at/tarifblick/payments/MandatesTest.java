package at.tarifblick.payments;

import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Refused;
import at.tarifblick.bank.DebitFile;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.identity.SignIn;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Bank;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Giving and revoking a mandate, and what an invoice then says. */
@Tag("database")
class MandatesTest extends PaymentsFixture {
    private final OwnMandates own = portal.get(OwnMandates.class);

    @Test
    void eachMandateHasAReferenceOfItsOwnAndItsInvoiceAnnouncesTheDebit() {
        assertThat(refusalOf(() -> own.give(BOSS, line.customerId(), "Sample", "AT00 1234", "")))
                .isEqualTo("bad-iban");
        bank.withMandate(line);
        own.revoke(BOSS, line.customerId(), "");
        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId())).isEmpty();

        bank.withMandate(line);
        bank.bill("2025-02");

        assertThat(line.mails().getLast().text())
                .contains("€20.00", "17 March 2025", "WEB-" + line.customerId() + "-2", Bank.CREDITOR_ID)
                .doesNotContain("transfer");
    }

    @Test
    void anAccountOutsideTheEeaNeedsABicAndTheCustomersAddress() {
        var swiss = "CH9300762011623852957";
        long nomad = portal.lineWithoutAddress("N1", "Sample Nomad", Sheets.LIWEST, "2025-02-01")
                .customerId();

        assertThat(refusalOf(() -> own.give(BOSS, line.customerId(), "Sample", swiss, "")))
                .isEqualTo("bic-needed");
        assertThat(refusalOf(() ->
                        own.give(BOSS, line.customerId(), new OwnMandates.BankAccount("Sample", swiss, "UBSW"), "")))
                .isEqualTo("bad-bic");
        var account = new OwnMandates.BankAccount("Sample", swiss, "ubsw ch zh 80a");
        assertThat(refusalOf(() -> own.give(BOSS, nomad, account, ""))).isEqualTo("debtor-address-needed");
        own.give(BOSS, line.customerId(), account, "");
        own.give(BOSS, nomad, "Sample", "DE89370400440532013000", "");

        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId()).map(Mandate::bic))
                .contains("UBSWCHZH80A");
    }

    @ParameterizedTest
    @CsvSource({
        "AL47212110090000000235698741, false",
        "MD24AG000225100013104168, false",
        "ME25505000012345678951, false",
        "MK07250120000058984, false",
        "RS35260005601001611379, false",
        "GB29NWBK60161331926819, false",
        "GI75NWBK000000007099453, false",
        "MC5811222000010123456789030, false",
        "LI21088100002324013AA, true",
        "NO9386011117947, true"
    })
    void sepaReachesBeyondTheEea(String iban, boolean inEea) {
        assertThat(Ibans.parse(iban).map(Ibans::isInEea)).contains(inEea);
    }

    @Test
    void aPaperMandateKeepsItsOwnReferenceAndDay() {
        var mandates = portal.get(Mandates.class);
        var account = new OwnMandates.BankAccount("Sample", Bank.CUSTOMERS_IBAN, "");
        var signed = LocalDate.of(2025, 1, 15);
        long id = line.customerId();
        long other = portal.line(Sheets.LIWEST).customerId();

        own.enterSigned(BOSS, id, account, " Papier-7 ", signed.plusDays(1));
        own.enterSigned(BOSS, id, account, "PAPIER-7", signed);

        assertThat(mandates.withReference("papier-7"))
                .contains(new Mandate("Papier-7", id, "Sample", Bank.CUSTOMERS_IBAN, signed, false));
        assertThat(refusalOf(() -> own.enterSigned(BOSS, other, account, "papier-7", signed)))
                .isEqualTo("mandate-taken");
        assertThat(refusalOf(() -> own.enterSigned(BOSS, other, account, "Grün", signed)))
                .isEqualTo("mandate-reference");
        assertThat(refusalOf(() -> own.enterSigned(BOSS, other, account, "", signed)))
                .isEqualTo("mandate-reference");
        assertThat(refusalOf(() -> own.enterSigned(BOSS, other, account, "P8", LocalDate.of(2025, 3, 4))))
                .isEqualTo("mandate-day");
        assertUnavailable(() -> own.enterSigned(line.owner(), id, account, "P8", signed));
        own.revoke(BOSS, id, "");
        assertThat(refusalOf(() -> own.enterSigned(BOSS, id, account, "Papier-7", signed)))
                .isEqualTo("mandate-taken");

        own.enterSigned(BOSS, other, account, "web-" + id + "-1", signed);
        bank.withMandate(line);
        assertThat(mandates.of(BOSS, id).map(Mandate::reference)).contains("WEB-" + id + "-2");
    }

    @Test
    void aCustomerConfirmsWithTheirPassword() {
        line.withPassword();
        var customer = ((SignIn.Result.Granted)
                        portal.get(SignIn.class).attempt(line.row().email(), TestPortal.PASSWORD, ""))
                .session()
                .actor();

        assertThatThrownBy(
                        () -> own.give(customer, line.customerId(), "Sample", Bank.CUSTOMERS_IBAN, "not the password"))
                .isInstanceOf(Refused.class);
        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId())).isEmpty();
        own.give(customer, line.customerId(), "Sample", Bank.CUSTOMERS_IBAN, TestPortal.PASSWORD);
        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId())).isPresent();
    }

    @Test
    void aPreviewCountsWhatAFileWouldDrawAndOnlyAdministratorsSeeFiles() {
        var debits = portal.get(DirectDebits.class);
        bank.withMandate(line);
        bank.bill("2025-02");

        assertThat(debits.preview(BOSS)).isEqualTo(new DirectDebits.Drawn(1, Money.of("20"), 0, 0, 0));
        assertThat(debits.draw(BOSS).file()).isOne();
        assertThat(portal.api().get("direct-debits/1").text())
                .startsWith("<?xml ")
                .contains("<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:pain.008.001.08\">", "<MsgId>F1-")
                .endsWith("</Document>");
        assertThat(debits.newestFiles(BOSS)).extracting(DebitFile::total).containsExactly(Money.of("20"));
        assertThat(debits.isUnderWay(portal.get(AccountStore.class).claim(1).orElseThrow()))
                .isTrue();
        assertUnavailable(
                () -> debits.preview(line.owner()),
                () -> debits.draw(line.owner()),
                () -> debits.newestFiles(line.owner()),
                () -> debits.file(line.owner(), 1),
                () -> debits.takeBack(line.owner(), 1));
        debits.takeBack(BOSS, 1);
        assertThat(portal.audited())
                .contains("Wrote direct debit file 1. Invoices: 1, total €20.00", "Took back direct debit file 1");
    }

    @ParameterizedTest
    @CsvSource({
        "AT61ZZZ01234567891, 14, creditor-id",
        "AT61ZZZ01234567890, 0, due-days",
        "AT61ZZZ01234567890, 91, due-days"
    })
    void aSettingThatCannotBeRightStopsTheStart(String id, int dueDays, String named) {
        assertThatThrownBy(() -> new Creditor(portal.get(Operator.class), id, dueDays))
                .hasMessageContaining(named);
    }

    @Test
    void withoutACreditorIdNothingIsDrawn() {
        assertThat(Stream.of(1, 90))
                .extracting(dueDays ->
                        refusalOf(new Creditor(portal.get(Operator.class), "", dueDays)::requireToDrawDebits))
                .containsOnly("no-creditor-id");
    }
}
