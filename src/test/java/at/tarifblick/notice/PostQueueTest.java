package at.tarifblick.notice;

import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.documents.PostPrintout;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.selfservice.OwnData;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Post;
import at.tarifblick.support.TestPortal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Which notices become letters, and how staff print and post them. */
@Tag("database")
class PostQueueTest extends PaymentsFixture {
    private static final String INVOICE = "Your invoice for February 2025";

    private final Post post = new Post(portal);
    private final Customers customers = portal.get(Customers.class);

    @Test
    void staffConfirmWhatTheyPrintedAndLaterLettersStay() {
        var byPost = post.customer("Sample Letter");
        bank.bill("2025-02");
        assertThat(post.print()).as("none for the customer with e-mail").containsExactly(INVOICE);
        var shown = post.queue().printout(BOSS);

        bank.bill("2025-03");
        assertThat(post.print()).containsExactly(INVOICE);
        post.queue().confirmPosted(BOSS, shown);

        assertThat(post.print()).containsExactly("Your invoice for March 2025");
        assertThat(refusalOf(() -> post.queue().confirmPosted(BOSS, shown))).isEqualTo("changed-since-shown");
        post.confirm();
        assertThat(refusalOf(post::print)).isEqualTo("nothing-to-post");
        assertThat(portal.audited()).contains("Posted one letter");
        assertUnavailable(
                () -> post.queue().standing(byPost.owner()),
                () -> post.queue().print(byPost.owner()),
                () -> post.queue().confirmPosted(byPost.owner(), List.of()),
                () -> portal.get(PostPrintout.class).pdf(byPost.owner()),
                () -> portal.get(NoticeDeliveries.class).ofCustomer(line.owner(), byPost.customerId()));
    }

    @Test
    void whoeverChoosesPaperGetsBothButNoLetterAboutAnythingElse() {
        var errands = portal.get(Errands.class);
        errands.choosePaper(line.owner(), line.customerId(), true);
        customers.moveHouse(line.owner(), line.customerId(), "Probeweg 2", "4020", "Linz");
        bank.bill("2025-02");

        assertThat(line.mails()).extracting(TestPortal.Mail::subject).contains(INVOICE);
        assertThat(post.print()).containsExactly(INVOICE);
        errands.finish(BOSS, errands.queue(BOSS).getFirst());
        assertThat(errands.count()).isZero();
    }

    @Test
    void aMailThatIsGivenUpBecomesALetter() {
        bank.bill("2025-02");
        assertThat(post.queue().count()).isZero();

        portal.get(Backlog.class)
                .giveUp(
                        BOSS,
                        requireNonNull(portal.get(JdbcTemplate.class)
                                .queryForObject("SELECT id FROM outbox WHERE enclosure = 1", Long.class)));

        assertThat(post.print()).containsExactly(INVOICE);
    }

    @Test
    void withoutAMailServerEveryInvoiceGoesByPost() {
        portal.restart(Map.of("spring.mail.host", ""));
        bank.bill("2025-02");

        assertThat(post.print()).containsExactly(INVOICE);
    }

    @Test
    void aCustomerWithoutAnyAddressIsReportedUntilTheyHaveOne() throws IOException {
        var posted = portal.lineWithoutAddress("N1", "Sample Posted", Sheets.LIWEST, "2025-02-01")
                .inEnglish();
        var mailed = portal.lineWithoutAddress("N2", "Sample Mailed", Sheets.LIWEST, "2025-02-01")
                .inEnglish();
        bank.bill("2025-02");
        assertThat(post.queue().unreachableCustomers()).isEqualTo(2);
        assertThat(refusalOf(post::print)).isEqualTo("nothing-to-post");

        customers.changeContact(
                BOSS, mailed.customerId(), new Contact("Sample Mailed", "late@example.org", "", "", ""));
        customers.changeContact(
                BOSS, posted.customerId(), new Contact("Sample Posted", "", "Probeweg 2", "4020", "Linz"));

        assertThat(post.queue().unreachableCustomers()).isZero();
        assertThat(portal.mailsTo("late@example.org"))
                .singleElement()
                .satisfies(mail -> assertThat(mail.enclosure()).isPresent());
        assertThat(post.print()).containsExactly(INVOICE);
        var pdf = Pdf.of("post-cover", post.pdf());
        assertThat(pdf.pages())
                .as("a sheet with the address, as the invoice was issued without")
                .isEqualTo(2);
        assertThat(pdf.text()).containsOnlyOnce("Probeweg 2");
    }

    @Test
    void aLetterThatWasPrintedForAnOldAddressIsPrintedAgain() {
        var moving = post.customer("Sample Moving");
        bank.bill("2025-02");
        post.print();

        customers.moveHouse(moving.owner(), moving.customerId(), "Probeweg 2", "4020", "Linz");

        assertThat(Post.titles(post.queue().standing(BOSS).spoiled())).containsExactly(INVOICE);
        post.confirm();
        assertThat(post.print()).containsExactly(INVOICE);
    }

    @Test
    void aCreditNoteIsEnclosedInTheMailAndIsTheLetter() throws Exception {
        portal.get(Errands.class).choosePaper(line.owner(), line.customerId(), true);
        bank.bill("2025-02");
        post.printAndPost();
        portal.get(Corrections.class).apply(BOSS, new Correction.CancelInvoice(1), new Progress());
        post.printAndPost();

        portal.get(Transactions.class)
                .run(() -> customers.tellCustomer(
                        portal.get(Subscriptions.class).holdAllOf(line.customerId()),
                        List.of(Message.of("again", Message.Topic.INVOICES, Message.Urgency.INFORMATION, "unblocked")
                                .enclosingCreditNote(1))));

        var file = line.mails().getLast().enclosure().orElseThrow();
        assertThat(file.getFileName()).contains("G0000001");
        post.print();
        assertThat(Pdf.of("post-credit-note", post.pdf()).text())
                .contains("G0000001")
                .isEqualTo(Pdf.of("mail-credit-note", file.getInputStream().readAllBytes())
                        .text());
    }

    @Test
    void theCopyOfACustomersDataSaysWhatWasPosted() throws IOException {
        var byPost = post.customer("Sample Letter");
        bank.bill("2025-02");
        post.printAndPost();

        try (var zip = new ZipInputStream(
                new ByteArrayInputStream(Pdf.bytes(portal.get(OwnData.class).of(byPost.owner(), byPost.id()))))) {
            zip.getNextEntry();
            var data = JsonMapper.shared().readTree(zip.readAllBytes());
            assertThat(Stream.of("/deliveries/0/letter", "/deliveries/0/sent", "/contact/country"))
                    .extracting(path -> data.at(path).asString())
                    .containsExactly("posted", "2025-03-03", "AT");
        }
    }
}
