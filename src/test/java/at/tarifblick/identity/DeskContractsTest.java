package at.tarifblick.identity;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Amendments;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class DeskContractsTest {
    private final TestPortal portal = TestPortal.empty();
    private final DeskContracts desk = portal.get(DeskContracts.class);

    @Test
    void theConfirmationBringsTheSummaryAndTheInvitationComesOnce() throws Exception {
        var row = row("new@example.org");
        desk.conclude(Actor.SYSTEM, row);
        desk.conclude(Actor.SYSTEM, row);

        var mails = portal.mailsTo("new@example.org").stream()
                .sorted(Comparator.comparing(TestPortal.Mail::subject))
                .toList();
        assertThat(mails)
                .extracting(TestPortal.Mail::subject)
                .containsExactly("Ihr Vertrag für " + row.number().national(), "Ihr Zugang zum Kundenportal");
        var summary = Pdf.of(
                "summary-new",
                mails.getFirst().enclosure().orElseThrow().getInputStream().readAllBytes());
        assertThat(summary.pages()).isOne();
        assertThat(summary.text()).contains("Vertragszusammenfassung", "ab März 2025", "Aktivierung");

        portal.accept(mails.getLast().link());
        desk.conclude(Actor.SYSTEM, row("new@example.org"));
        assertThat(portal.mailsTo("new@example.org"))
                .as("a further confirmation, and no link")
                .hasSize(3);
    }

    @Test
    void aContractThatIsTakenBackIsNotConfirmedByPost() {
        long id = desk.conclude(Actor.SYSTEM, row("")).subscriptionId();
        assertThat(portal.get(PostQueue.class).count()).isOne();

        portal.get(Amendments.class).withdrawEnrolment(Actor.SYSTEM, id);

        assertThat(portal.get(PostQueue.class).count()).isZero();
    }

    @Test
    void aRowOfAFileStaysSilent() {
        assertThat(portal.enrol(row("quiet@example.org")).mails()).isEmpty();
    }

    private static CustomerRow row(String email) {
        return new CustomerRow(
                "K1",
                "Sample New",
                email,
                "Probeweg 2",
                "4020",
                "Linz",
                TestPortal.newNumber(),
                Sheets.UPC_20,
                LocalDate.of(2025, 3, 20),
                null);
    }
}
