package at.tarifblick.bank;

import at.tarifblick.access.Refused;
import at.tarifblick.storage.Columns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Reads the rejects in the body of a pain.002 file, in the spellings of versions 03 to 10. */
final class StatusReportReader {
    private static final String REJECTED = "RJCT";

    private StatusReportReader() {}

    static BankFile.StatusReport read(XmlCursor xml) throws XMLStreamException {
        var rejects = new ArrayList<BankFile.Reject>();
        while (xml.nextChild()) {
            int line = xml.line();
            switch (xml.name()) {
                case "OrgnlGrpInfAndSts" -> {
                    xml.countPayment();
                    reject(xml.texts(), BankFile.Reject.Scope.FILE, "GrpSts", "OrgnlMsgId", line)
                            .ifPresent(rejects::add);
                }
                case "OrgnlPmtInfAndSts" -> {
                    xml.countPayment();
                    var batch = xml.texts(
                            "TxInfAndSts",
                            debit -> reject(debit, BankFile.Reject.Scope.DEBIT, "TxSts", "OrgnlEndToEndId", line)
                                    .ifPresent(rejects::add));
                    reject(batch, BankFile.Reject.Scope.BATCH, "PmtInfSts", "OrgnlPmtInfId", line)
                            .ifPresent(rejects::add);
                }
                default -> xml.texts();
            }
        }
        rejects.sort(Comparator.comparing(BankFile.Reject::scope));
        return new BankFile.StatusReport(rejects);
    }

    /** A single debit with a reason is rejected even where only its batch has a status. */
    private static Optional<BankFile.Reject> reject(
            XmlTexts texts, BankFile.Reject.Scope scope, String statusPath, String idPath, int line) {
        var status = texts.first(statusPath);
        var reason = texts.first("StsRsnInf/Rsn/Cd").replaceFirst(" .*", "");
        if (!status.equals(REJECTED)
                && !(status.isEmpty() && scope == BankFile.Reject.Scope.DEBIT && !reason.isEmpty())) {
            return Optional.empty();
        }
        if (texts.first(idPath).isEmpty()) {
            throw new Refused("camt-value", line, idPath);
        }
        return Optional.of(
                new BankFile.Reject(scope, Columns.fitted(texts.first(idPath), 70), Columns.fitted(reason, 4)));
    }
}
