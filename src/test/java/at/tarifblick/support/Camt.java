package at.tarifblick.support;

import at.tarifblick.rating.money.Money;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Writes bank statements as banks do. */
public final class Camt {
    /** One payment. A negative amount left the account. */
    public record Payment(String amount, String endToEnd, String mandate, String payer, String text, String more) {
        public static Payment transfer(Object amount, String text) {
            return new Payment(amount.toString(), "NOTPROVIDED", "", "Sample Payer", text, "");
        }

        public static Payment debit(Object amount, String endToEnd) {
            return new Payment(amount.toString(), endToEnd, "", "", "", "");
        }

        /** With a bank's fee of three euros. */
        public static Payment returned(Object amount, String endToEnd, String mandate, String reason) {
            return new Payment(
                    Money.of(amount.toString()).plus(Money.of("3")).negated().toString(),
                    endToEnd,
                    mandate,
                    "",
                    "",
                    "<AmtDtls><InstdAmt><Amt Ccy=\"EUR\">" + amount + "</Amt></InstdAmt></AmtDtls><RtrInf><Rsn><Cd>"
                            + reason + "</Cd></Rsn></RtrInf>");
        }

        public Payment from(String name) {
            return new Payment(amount, endToEnd, mandate, name, text, more);
        }

        String xml() {
            return "<TxDtls><Refs>" + element("EndToEndId", endToEnd) + element("MndtId", mandate) + "</Refs>"
                    + figure(Money.of(amount)) + "<RltdPties><Dbtr><Pty>" + element("Nm", payer)
                    + "</Pty></Dbtr></RltdPties><RmtInf>" + element("Ustrd", text) + "</RmtInf>" + more + "</TxDtls>";
        }
    }

    private Camt() {}

    public static String entry(String reference, String day, Payment... payments) {
        return entry(
                reference,
                day,
                Stream.of(payments).map(payment -> Money.of(payment.amount())).reduce(Money.ZERO, Money::plus),
                Stream.of(payments).map(Payment::xml).collect(Collectors.joining()));
    }

    /** A batch without its payments. */
    public static String sum(String reference, String day, Money amount, int count, String batch) {
        return entry(
                reference,
                day,
                amount,
                "<Btch>" + element("PmtInfId", batch) + "<NbOfTxs>" + count + "</NbOfTxs></Btch>");
    }

    public static String statement(String... entries) {
        return document("053", "BkToCstmrStmt", "Stmt", entries);
    }

    public static String notification(String... entries) {
        return document("054", "BkToCstmrDbtCdtNtfctn", "Ntfctn", entries);
    }

    /** As version 02 spells it, in the namespace of Austria's banks. */
    public static String inVersionTwo(String file) {
        return file.replaceAll("</?Pty>", "")
                .replace("<Cd>BOOK</Cd>", "BOOK")
                .replaceFirst("urn:iso[^\"]*", "ISO:camt.053.001.02:APC:STUZZA:payments:003");
    }

    private static String entry(String reference, String day, Money amount, String details) {
        return "<Ntry>" + figure(amount) + "<Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>" + day + "</Dt></BookgDt>"
                + element("AcctSvcrRef", reference) + "<NtryDtls>" + details + "</NtryDtls></Ntry>\n";
    }

    private static String document(String kind, String message, String report, String... entries) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt."
                + kind + ".001.08\"><" + message + "><GrpHdr><MsgId>1</MsgId></GrpHdr><" + report + "><Acct><Id><IBAN>"
                + Bank.IBAN + "</IBAN></Id></Acct>\n" + String.join("", entries) + "</" + report + "></" + message
                + "></Document>";
    }

    private static String figure(Money amount) {
        return "<Amt Ccy=\"EUR\">" + amount.euros().abs() + "</Amt><CdtDbtInd>" + (amount.cents() < 0 ? "DBIT" : "CRDT")
                + "</CdtDbtInd>";
    }

    private static String element(String name, String text) {
        return text.isEmpty() ? "" : "<" + name + ">" + HtmlUtils.htmlEscape(text, "UTF-8") + "</" + name + ">";
    }
}
