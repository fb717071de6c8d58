package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the body of a camt.052, camt.053 or camt.054 file. */
final class CamtReader {
    private static final int MOST_BALANCES = 100;

    private record Balance(String type, Money amount, LocalDate day) {}

    private final XmlCursor xml;
    private final BankFile.Kind kind;
    private int pending;

    private CamtReader(XmlCursor xml, BankFile.Kind kind) {
        this.xml = xml;
        this.kind = kind;
    }

    static BankFile.Camt read(XmlCursor xml, BankFile.Kind kind) throws XMLStreamException {
        var reader = new CamtReader(xml, kind);
        var sections = new ArrayList<BankFile.Section>();
        while (xml.nextChild()) {
            if (xml.name().matches("Rpt|Stmt|Ntfctn")) {
                sections.add(reader.section());
            } else {
                xml.texts();
            }
        }
        return new BankFile.Camt(kind, sections, reader.pending);
    }

    private BankFile.Section section() throws XMLStreamException {
        var account = "";
        var title = "";
        var balances = new ArrayList<Balance>();
        var entries = new ArrayList<BankFile.Entry>();
        while (xml.nextChild()) {
            int line = xml.line();
            switch (xml.name()) {
                case "Id" -> title = xml.texts().first("");
                case "Acct" -> account = xml.texts().first("Id/IBAN", "Id/Othr/Id");
                case "Bal" ->
                    balance(xml.texts(), line)
                            .filter(any -> balances.size() < MOST_BALANCES)
                            .ifPresent(balances::add);
                case "Ntry" -> entry(line).ifPresentOrElse(entries::add, () -> pending++);
                default -> xml.texts();
            }
        }
        if (entries.isEmpty()) {
            // So that the limit also holds for a file of empty statements.
            xml.countPayment();
        }
        return new BankFile.Section(
                Columns.fitted(account, 34), Columns.fitted(title, 35), openingAndClosing(balances), entries);
    }

    private Optional<BankFile.Entry> entry(int line) throws XMLStreamException {
        var details = new ArrayList<CamtEntry.Detail>();
        var texts = xml.texts("NtryDtls/TxDtls", detail -> details.add(CamtEntry.Detail.of(detail, line)));
        if (details.isEmpty()) {
            xml.countPayment();
        }
        return new CamtEntry(texts, details, line).booked();
    }

    /** Only a statement's booked balances in euros are of use. */
    private Optional<Balance> balance(XmlTexts texts, int line) {
        var type = texts.first("Tp/CdOrPrtry/Cd");
        if (kind != BankFile.Kind.STATEMENT || !type.matches("OPBD|PRCD|ITBD|CLBD")) {
            return Optional.empty();
        }
        return Optional.ofNullable(CamtEntry.Figure.of(texts, line, "Amt"))
                .filter(figure -> figure.currency().equals(Booking.EURO))
                .map(figure -> new Balance(
                        type,
                        texts.first("CdtDbtInd").equals("DBIT")
                                ? figure.amount().negated()
                                : figure.amount(),
                        texts.day(line, "Dt/Dt", "Dt/DtTm")));
    }

    /** A page of a long statement opens or closes with an interim balance. */
    private static BankFile.@Nullable Balances openingAndClosing(List<Balance> all) {
        var opening = first(all, "OPBD").or(() -> first(all, "PRCD")).or(() -> first(all, "ITBD"));
        var closing = first(all, "CLBD").or(() -> first(all.reversed(), "ITBD"));
        return opening.isEmpty() || closing.isEmpty() || all.size() < 2 || opening.equals(closing)
                ? null
                : new BankFile.Balances(
                        opening.get().amount(),
                        closing.get().amount(),
                        closing.get().day());
    }

    private static Optional<Balance> first(List<Balance> all, String type) {
        return all.stream().filter(balance -> balance.type().equals(type)).findFirst();
    }
}
