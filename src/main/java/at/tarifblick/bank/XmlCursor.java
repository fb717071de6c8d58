package at.tarifblick.bank;

import at.tarifblick.access.Refused;
import at.tarifblick.storage.Columns;
import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through an ISO 20022 file by local names, so that every version and namespace reads alike. */
final class XmlCursor {
    private static final int DEEPEST = 24;

    private final XMLStreamReader xml;
    private final Runnable paymentCounter;

    /** The counter is run for each payment, and refuses a file with too many. */
    XmlCursor(InputStream in, Runnable paymentCounter) throws XMLStreamException {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        xml = factory.createXMLStreamReader(in);
        this.paymentCounter = paymentCounter;
    }

    String name() {
        return xml.getLocalName();
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    void countPayment() {
        paymentCounter.run();
    }

    /** False at the end of the element, or of the file. */
    boolean nextChild() throws XMLStreamException {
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

    /** Reads to the end of the element that has just begun. */
    XmlTexts texts() throws XMLStreamException {
        return texts("", payment -> {});
    }

    /** As {@link #texts()}, but each element at the given path is a payment, and is handed over by itself. */
    XmlTexts texts(String paymentPath, Consumer<XmlTexts> payments) throws XMLStreamException {
        var texts = new XmlTexts();
        collect("", texts, paymentPath, payments);
        return texts;
    }

    private void collect(String path, XmlTexts texts, String paymentPath, Consumer<XmlTexts> payments)
            throws XMLStreamException {
        var currency = xml.getAttributeValue(null, "Ccy");
        if (currency != null) {
            texts.add(path + "/@Ccy", Columns.fitted(currency, 20));
        }
        var text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                var child = path.isEmpty() ? name() : path + "/" + name();
                if (child.equals(paymentPath)) {
                    countPayment();
                    payments.accept(texts());
                } else {
                    collect(child, texts, paymentPath, payments);
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), XmlTexts.LONGEST - text.length()));
            }
        }
        if (!text.toString().isBlank()) {
            texts.add(path, text.toString().strip());
        }
    }
}
