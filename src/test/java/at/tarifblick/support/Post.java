package at.tarifblick.support;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.documents.PostPrintout;
import at.tarifblick.notice.NoticeDelivery;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.records.CustomerRow;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** The desk's work with the post queue. */
public record Post(TestPortal portal) {
    private static final Actor DESK = Actor.SYSTEM;

    /** An English-speaking customer in Linz without an e-mail address, on LIWEST since February 2025. */
    public Line customer(String name) {
        var number = TestPortal.newNumber();
        return portal.enrol(new CustomerRow(
                        "P" + number.digits() % 10_000,
                        name,
                        "",
                        "Beispielgasse 1",
                        "4020",
                        "Linz",
                        number,
                        Sheets.LIWEST,
                        LocalDate.of(2025, 2, 1),
                        null))
                .inEnglish();
    }

    public PostQueue queue() {
        return portal.get(PostQueue.class);
    }

    /** Makes a printout, and returns the English titles of its letters. */
    public List<String> print() {
        queue().print(DESK);
        return titles(queue().printout(DESK));
    }

    public byte[] pdf() throws IOException {
        return Pdf.bytes(portal.get(PostPrintout.class).pdf(DESK));
    }

    public void confirm() {
        queue().confirmPosted(DESK, queue().printout(DESK));
    }

    public List<String> printAndPost() {
        var titles = print();
        confirm();
        return titles;
    }

    public static List<String> titles(List<NoticeDelivery> letters) {
        return letters.stream()
                .map(letter -> letter.content().title().english().replace('\u00a0', ' '))
                .toList();
    }
}
