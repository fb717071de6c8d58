package at.tarifblick.bank;

import at.tarifblick.contract.Contact;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.usage.BillingTime;
import com.ibm.icu.text.Transliterator;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes pain.008.001.08 for SEPA Core, with a postal address only for an account outside the EEA. */
final class Pain008 {
    private static final String NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:pain.008.001.08";
    private static final String UNKNOWN = "NOTPROVIDED";
    private static final int LONGEST_NAME = 70;
    private static final Pattern NOT_BASIC_LATIN = Pattern.compile("[^A-Za-z0-9/?:().,'+ -]");

    private static final Map<String, String> SPELT_OUT =
            Map.of("&", "+", "ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue");

    private interface Content {
        void write() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private final DebitFile file;
    private final Transliterator latin = Transliterator.getInstance("Any-Latin; Latin-ASCII");

    private final LongFunction<Contact> contacts;

    private Pain008(XMLStreamWriter xml, DebitFile file, LongFunction<Contact> contacts) {
        this.contacts = contacts;
        this.xml = xml;
        this.file = file;
    }

    static void write(DebitFile file, List<Debit> debits, LongFunction<Contact> contacts, OutputStream out) {
        try {
            new Pain008(
                            XMLOutputFactory.newDefaultFactory()
                                    .createXMLStreamWriter(new BufferedOutputStream(out), "UTF-8"),
                            file,
                            contacts)
                    .document(debits);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void document(List<Debit> debits) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        within("Document", () -> {
            xml.writeDefaultNamespace(NAMESPACE);
            within("CstmrDrctDbtInitn", () -> {
                within("GrpHdr", () -> {
                    leaf("MsgId", file.messageId());
                    leaf(
                            "CreDtTm",
                            DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(file.created()
                                    .truncatedTo(ChronoUnit.SECONDS)
                                    .atZone(BillingTime.ZONE)));
                    sums(debits);
                    leaf("InitgPty/Nm", name(file.creditor()));
                });
                for (var batch : debits.stream()
                        .collect(Collectors.groupingBy(Debit::collectOn, TreeMap::new, Collectors.toList()))
                        .values()) {
                    within("PmtInf", () -> batch(batch));
                }
            });
        });
        xml.writeEndDocument();
        xml.flush();
    }

    private void batch(List<Debit> debits) throws XMLStreamException {
        leaf("PmtInfId", debits.getFirst().batch());
        leaf("PmtMtd", "DD");
        sums(debits);
        within("PmtTpInf", () -> {
            leaf("SvcLvl/Cd", "SEPA");
            leaf("LclInstrm/Cd", "CORE");
            leaf("SeqTp", "RCUR");
        });
        leaf("ReqdColltnDt", debits.getFirst().collectOn());
        leaf("Cdtr/Nm", name(file.creditor()));
        leaf("CdtrAcct/Id/IBAN", file.iban());
        agent("CdtrAgt", file.bic());
        leaf("ChrgBr", "SLEV");
        within("CdtrSchmeId", () -> creditorId(file.creditorId()));
        for (var debit : debits) {
            within("DrctDbtTxInf", () -> debit(debit));
        }
    }

    private void debit(Debit debit) throws XMLStreamException {
        leaf("PmtId/EndToEndId", debit.endToEnd());
        within("InstdAmt", () -> {
            xml.writeAttribute("Ccy", Booking.EURO);
            xml.writeCharacters(debit.amount().toString());
        });
        within("DrctDbtTx/MndtRltdInf", () -> {
            leaf("MndtId", debit.mandate().reference());
            leaf("DtOfSgntr", debit.mandate().signedOn());
            if (!debit.amendment().equals(Debit.Amendment.NONE)) {
                leaf("AmdmntInd", true);
                within("AmdmntInfDtls", () -> amendment(debit.amendment()));
            }
        });
        agent("DbtrAgt", debit.mandate().bic());
        within("Dbtr", () -> {
            leaf("Nm", name(debit.mandate().holder()));
            if (!Ibans.isInEea(debit.mandate().iban())) {
                var contact = contacts.apply(debit.customerId());
                within("PstlAdr", () -> {
                    leaf("StrtNm", name(contact.street()));
                    leaf("PstCd", plain(contact.postcode(), 16));
                    leaf("TwnNm", plain(contact.city(), 35));
                    leaf("Ctry", contact.country());
                });
            }
        });
        leaf("DbtrAcct/Id/IBAN", debit.mandate().iban());
        leaf("RmtInf/Ustrd", "Rechnung " + Claim.printed(debit.invoice()));
    }

    private void amendment(Debit.Amendment changed) throws XMLStreamException {
        if (!changed.formerCreditor().isEmpty() || !changed.formerCreditorId().isEmpty()) {
            within("OrgnlCdtrSchmeId", () -> {
                if (!changed.formerCreditor().isEmpty()) {
                    leaf("Nm", name(changed.formerCreditor()));
                }
                if (!changed.formerCreditorId().isEmpty()) {
                    creditorId(changed.formerCreditorId());
                }
            });
        }
        if (changed.newAccount()) {
            leaf("OrgnlDbtrAcct/Id/Othr/Id", "SMNDA");
        }
    }

    private void creditorId(String id) throws XMLStreamException {
        within("Id/PrvtId/Othr", () -> {
            leaf("Id", id);
            leaf("SchmeNm/Prtry", "SEPA");
        });
    }

    private void sums(List<Debit> debits) throws XMLStreamException {
        leaf("NbOfTxs", debits.size());
        leaf("CtrlSum", Debit.sum(debits));
    }

    private void agent(String role, String bic) throws XMLStreamException {
        leaf(role + (bic.isEmpty() ? "/FinInstnId/Othr/Id" : "/FinInstnId/BICFI"), bic.isEmpty() ? UNKNOWN : bic);
    }

    private String name(String written) {
        return plain(written, LONGEST_NAME);
    }

    /** In the letters that every bank must take. */
    private String plain(String written, int longest) {
        var spelt = written;
        for (var letter : SPELT_OUT.entrySet()) {
            spelt = spelt.replace(letter.getKey(), letter.getValue());
        }
        if (NOT_BASIC_LATIN.matcher(spelt).find()) {
            spelt = latin.transliterate(spelt);
        }
        var plain = NOT_BASIC_LATIN
                .matcher(spelt)
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .strip();
        return plain.isEmpty() ? UNKNOWN : plain.substring(0, Math.min(longest, plain.length()));
    }

    private void leaf(String path, Object value) throws XMLStreamException {
        within(path, () -> xml.writeCharacters(value.toString()));
    }

    private void within(String path, Content content) throws XMLStreamException {
        int slash = path.indexOf('/');
        xml.writeStartElement(slash < 0 ? path : path.substring(0, slash));
        if (slash < 0) {
            content.write();
        } else {
            within(path.substring(slash + 1), content);
        }
        xml.writeEndElement();
    }
}
