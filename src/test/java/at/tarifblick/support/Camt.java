package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.money.Money;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

        /** From an account of the payer's. */
        public Payment fromAccount(String iban) {
            return with("<RltdPties><DbtrAcct><Id><IBAN>" + iban + "</IBAN></Id></DbtrAcct></RltdPties>");
        }

        public Payment withId(String id) {
            return new Payment(amount, id, mandate, payer, text, more);
        }

        /** The bank keeps this much of the entry in which the payment is listed. */
        public Payment withCharges(Money charges) {
            return with("<Chrgs><Rcrd><Amt Ccy=\"EUR\">" + charges
                    + "</Amt><ChrgInclInd>true</ChrgInclInd></Rcrd></Chrgs>");
        }

        private Payment with(String element) {
            return new Payment(amount, endToEnd, mandate, payer, text, more + element);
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

    /** An entry whose amount is not that of its payments, as the bank has kept charges. */
    public static String entry(String reference, String day, Money amount, List<Payment> payments) {
        return entry(reference, day, amount, payments.stream().map(Payment::xml).collect(Collectors.joining()));
    }

    /** A sum that names the file, and not the batch. */
    public static String sumOfFile(String reference, String day, Money amount, int count, String messageId) {
        return sum(reference, day, amount, count, messageId).replace("PmtInfId", "MsgId");
    }

    /** The bank's own words for an entry. */
    public static String described(String entry, String words) {
        return entry.replace("</Ntry>", element("AddtlNtryInf", words) + "</Ntry>");
    }

    /** A statement with its balances. */
    public static String statement(String day, Money opening, Money closing, String... entries) {
        return statement(element("Id", "Day " + day)
                + balance("OPBD", opening, day)
                + balance("CLBD", closing, day)
                + String.join("", entries));
    }

    /** A camt.052 file. */
    public static String report(String... entries) {
        return document("052", "BkToCstmrAcctRpt", "Rpt", entries);
    }

    /** A pain.002 file that rejects single debits, given as their end-to-end ids with the reasons. */
    public static String rejects(Map<String, String> reasons) {
        return statusReport(
                "<OrgnlGrpInfAndSts><OrgnlMsgId>any</OrgnlMsgId><GrpSts>PART</GrpSts></OrgnlGrpInfAndSts><OrgnlPmtInfAndSts>"
                        + reasons.entrySet().stream()
                                .map(each -> "<TxInfAndSts>" + element("OrgnlEndToEndId", each.getKey())
                                        + rejected("TxSts", each.getValue()) + "</TxInfAndSts>")
                                .collect(Collectors.joining())
                        + "</OrgnlPmtInfAndSts>");
    }

    public static String rejectOfBatch(String batch, String reason) {
        return statusReport("<OrgnlPmtInfAndSts>" + element("OrgnlPmtInfId", batch) + rejected("PmtInfSts", reason)
                + "</OrgnlPmtInfAndSts>");
    }

    public static String rejectOfFile(String messageId, String reason) {
        return statusReport("<OrgnlGrpInfAndSts>" + element("OrgnlMsgId", messageId) + rejected("GrpSts", reason)
                + "</OrgnlGrpInfAndSts>");
    }

    /** The files are named 1.xml, 2.xml and so on. */
    public static byte[] zip(List<String> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.size(); i++) {
                zip.putNextEntry(new ZipEntry((i + 1) + ".xml"));
                zip.write(files.get(i).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String statusReport(String content) {
        return "<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:pain.002.001.10\"><CstmrPmtStsRpt><GrpHdr><MsgId>1</MsgId></GrpHdr>"
                + content + "</CstmrPmtStsRpt></Document>";
    }

    private static String rejected(String status, String reason) {
        return element(status, "RJCT") + "<StsRsnInf><Rsn>" + element("Cd", reason) + "</Rsn></StsRsnInf>";
    }

    private static String balance(String type, Money amount, String day) {
        return "<Bal><Tp><CdOrPrtry><Cd>" + type + "</Cd></CdOrPrtry></Tp>" + figure(amount) + "<Dt><Dt>" + day
                + "</Dt></Dt></Bal>";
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
