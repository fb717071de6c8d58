package at.tarifblick.bank;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import at.tarifblick.access.Refused;
import at.tarifblick.records.table.TextInput;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.records.table.ZippedFiles;
import at.tarifblick.storage.Columns;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Reads what the bank sends: one XML file, or a zip of them. It reads all of it first, so that a faulty file books nothing. */
final class BankFileReader {
    /** The limits hold for a zip's files together, and for the zip itself. */
    static final long MOST_BYTES = 100L << 20;

    private static final int MOST_PAYMENTS = 200_000;
    private static final int MOST_FILES = 2000;
    private static final int HEAD = 1024;

    private final List<BankFile> files = new ArrayList<>();
    private int payments;

    private BankFileReader() {}

    /** Refuses what it cannot read whole, with the cause. */
    static List<BankFile> read(InputStream sent) {
        var reader = new BankFileReader();
        try {
            var in = new BufferedInputStream(TextInput.bounded(sent, MOST_BYTES));
            if (isZip(headOf(in))) {
                ZippedFiles.read(in, MOST_BYTES, reader::readZipped);
            } else {
                reader.readXml(in);
            }
        } catch (UnreadableFile.TooLarge tooLarge) {
            throw new Refused("camt-too-large", MOST_BYTES >> 20);
        } catch (UnreadableFile damaged) {
            throw new Refused("bank-zip-damaged");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (reader.files.isEmpty()) {
            throw new Refused("bank-zip-empty");
        }
        return reader.files;
    }

    /** Banks put a printable copy beside the XML file, which says nothing more. */
    private void readZipped(String name, InputStream content) throws IOException {
        if (name.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            return;
        }
        if (files.size() == MOST_FILES) {
            throw new Refused("bank-zip-too-many", MOST_FILES);
        }
        try {
            readXml(new BufferedInputStream(content));
        } catch (Refused refused) {
            throw new Refused("bank-zip-file", Columns.fitted(name, 100), refused.cause());
        }
    }

    private void readXml(BufferedInputStream in) throws IOException {
        refuseOtherFormats(headOf(in));
        try {
            var xml = new XmlCursor(in, this::countPayment);
            if (!xml.nextChild() || !xml.name().equals("Document") || !xml.nextChild()) {
                throw new Refused("camt-other");
            }
            files.add(
                    switch (xml.name()) {
                        case "BkToCstmrAcctRpt" -> CamtReader.read(xml, BankFile.Kind.REPORT);
                        case "BkToCstmrStmt" -> CamtReader.read(xml, BankFile.Kind.STATEMENT);
                        case "BkToCstmrDbtCdtNtfctn" -> CamtReader.read(xml, BankFile.Kind.NOTIFICATION);
                        case "CstmrPmtStsRpt" -> StatusReportReader.read(xml);
                        default -> throw new Refused("camt-other");
                    });
            if (xml.nextChild()) {
                throw new Refused("camt-other");
            }
            xml.nextChild();
        } catch (XMLStreamException e) {
            throw new Refused(
                    "camt-malformed",
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
        }
    }

    private static void refuseOtherFormats(String head) {
        // A byte order mark and the zeros of UTF-16 are no part of the text.
        var text = head.replace("\0", "")
                .replaceFirst("^[\\xef\\xbb\\xbf\\xfe\\xff]+", "")
                .strip();
        if (text.isEmpty()) {
            throw new Refused("bank-file-empty");
        }
        if (text.startsWith("<")) {
            return;
        }
        if (isZip(head) || head.startsWith("\u001f\u008b")) {
            throw new Refused("bank-file-packed");
        }
        if (text.startsWith("%PDF")) {
            throw new Refused("bank-format", "PDF");
        }
        if (text.contains(":20:") && (text.contains(":25:") || text.contains(":60F:"))) {
            throw new Refused("bank-format", "MT940");
        }
        if (text.matches("(?s).*[;,\t].*[;,\t].*")) {
            throw new Refused("bank-format", "CSV");
        }
        throw new Refused("camt-other");
    }

    private static boolean isZip(String head) {
        return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
    }

    private static String headOf(BufferedInputStream in) throws IOException {
        in.mark(HEAD);
        var head = new String(in.readNBytes(HEAD), ISO_8859_1);
        in.reset();
        return head;
    }

    private void countPayment() {
        if (++payments > MOST_PAYMENTS) {
            throw new Refused("camt-too-many", MOST_PAYMENTS);
        }
    }
}
