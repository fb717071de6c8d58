package at.tarifblick.bank;

import at.tarifblick.access.Refused;
import at.tarifblick.records.table.TextInput;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.Columns;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a camt.053 or camt.054 file of any version, by local names. It reads all of it, so that a faulty file books nothing. */
final class CamtReader {
    static final long MOST_BYTES = 100L << 20;
    private static final int MOST_PAYMENTS = 200_000;
    private static final int DEEPEST = 24;
    private static final Map<String, Boolean> IS_NOTIFICATION =
            Map.of("BkToCstmrStmt", false, "BkToCstmrDbtCdtNtfctn", true);

    private final XMLStreamReader xml;
    private final Set<String> accounts = new LinkedHashSet<>();
    private final List<Statement.Entry> entries = new ArrayList<>();
    private int pending;
    private int payments;

    private CamtReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Refuses a file that it cannot read whole, with the cause. */
    static Statement read(InputStream in) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            return new CamtReader(factory.createXMLStreamReader(TextInput.bounded(in, MOST_BYTES))).document();
        } catch (UnreadableFile tooLarge) {
            throw new Refused("camt-too-large", MOST_BYTES >> 20);
        } catch (XMLStreamException e) {
            throw new Refused(
                    "camt-malformed",
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
        }
    }

    private Statement document() throws XMLStreamException {
        if (!nextChild()
                || !xml.getLocalName().equals("Document")
                || !nextChild()
                || !IS_NOTIFICATION.containsKey(xml.getLocalName())) {
            throw new Refused("camt-other");
        }
        boolean notification = IS_NOTIFICATION.getOrDefault(xml.getLocalName(), false);
        while (nextChild()) {
            while (nextChild()) {
                part();
            }
        }
        if (nextChild()) {
            throw new Refused("camt-other");
        }
        nextChild();
        return new Statement(notification, accounts, entries, pending);
    }

    private void part() throws XMLStreamException {
        var name = xml.getLocalName();
        int line = xml.getLocation().getLineNumber();
        var leaves = new Leaves();
        var details = new ArrayList<CamtEntry.Detail>();
        collect("", leaves, details, line);
        if (name.equals("Acct") && accounts.size() < DEEPEST) {
            accounts.add(leaves.first("Id/IBAN", "Id/Othr/Id"));
        } else if (name.equals("Ntry")) {
            count(details.isEmpty() ? 1 : 0);
            new CamtEntry(leaves, details, line).booked().ifPresentOrElse(entries::add, () -> pending++);
        }
    }

    /** Reads to the end of the element that has just begun. */
    private void collect(String path, Leaves leaves, List<CamtEntry.Detail> details, int line)
            throws XMLStreamException {
        var currency = xml.getAttributeValue(null, "Ccy");
        if (currency != null) {
            leaves.add(path + "/@Ccy", Columns.fitted(currency, 20));
        }
        var text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                var child = path.isEmpty() ? xml.getLocalName() : path + "/" + xml.getLocalName();
                if (child.equals("NtryDtls/TxDtls")) {
                    count(1);
                    var own = new Leaves();
                    collect("", own, new ArrayList<>(), line);
                    details.add(CamtEntry.Detail.of(own, line));
                } else {
                    collect(child, leaves, details, line);
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), Leaves.LONGEST - text.length()));
            }
        }
        if (!text.toString().isBlank()) {
            leaves.add(path, text.toString().strip());
        }
    }

    /** False at the end of the element, or of the file. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new Refused("camt-doctype");
            }
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    private void count(int more) {
        payments += more;
        if (payments > MOST_PAYMENTS) {
            throw new Refused("camt-too-many", MOST_PAYMENTS);
        }
    }
}
