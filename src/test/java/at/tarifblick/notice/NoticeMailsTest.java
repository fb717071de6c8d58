package at.tarifblick.notice;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Customers;
import at.tarifblick.notice.Message.Topic;
import at.tarifblick.notice.Message.Urgency;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which notices share a mail, and where its one button leads. */
@Tag("database")
class NoticeMailsTest {
    private final TestPortal portal = TestPortal.empty();
    private final Transactions transactions = portal.get(Transactions.class);
    private final Line line = portal.line(Sheets.LIWEST).inEnglish();

    /** The sheet includes 1,000 minutes, and sells 300 more for €4.90. */
    @Test
    void whatIsUsedUpAndThePacksOnOfferAreOneMailButTwoNoticesAndTwoSms() {
        line.use(call(MOBILE, 1000 * 60));

        assertThat(line.notices()).containsExactly("Minutes: used up", "Minutes: packs available");
        assertThat(line.webhooks()).filteredOn(Network.Order::isNotice).hasSize(2);
        assertThat(line.mails()).singleElement().satisfies(mail -> {
            assertThat(mail.subject()).isEqualTo("Minutes: used up");
            assertThat(mail.text()).contains(line.noticeTexts());
            assertThat(Jsoup.parse(mail.html()).select("h2").eachText()).containsExactly("Minutes: packs available");
        });
    }

    @Test
    void theStepsOfOneChangeShareAMailWhichTheMostUrgentLeads() {
        line.withPassword();

        transactions.run(() -> {
            tell(line, notice("Booked", Topic.REFILLS, Urgency.INFORMATION));
            tell(line, notice("Stopped", Topic.COST_CONTROL, Urgency.STOP));
            tell(line, notice("Unwanted", Topic.OVERVIEW, Urgency.STOP).sent(false, true));
        });
        transactions.run(() -> tell(line, notice("Later", Topic.OVERVIEW, Urgency.INFORMATION)));

        assertThat(subjects()).containsExactly("Your access to the customer portal", "Stopped", "Later");
        var shared = line.mails().get(1);
        assertThat(shared.text())
                .containsSubsequence("Stopped body", "Booked body")
                .doesNotContain("Unwanted");
        assertThat(buttonsOf(shared)).containsExactly(portal.address() + "/line/" + line.id() + "/cost-control");
        assertThat(Jsoup.parse(shared.html()).select("p a").eachAttr("href"))
                .containsExactly(portal.address() + "/line/" + line.id() + "/refills");
    }

    @Test
    void anotherLineAndWhatMustArriveHaveMailsOfTheirOwn() {
        var second = line.sibling(Sheets.UPC_10);

        transactions.run(() -> {
            tell(
                    line,
                    notice("Warning", Topic.OVERVIEW, Urgency.WARNING),
                    notice("Debit", Topic.INVOICES, Urgency.INFORMATION));
            tell(second, notice("Second", Topic.OVERVIEW, Urgency.WARNING));
        });

        assertThat(subjects()).containsExactly("Warning", "Debit", "Second");
    }

    @Test
    void aChangeThatIsOnlyTriedOutLeavesNothingInTheMail() {
        var second = line.sibling(Sheets.UPC_10);

        transactions.run(() -> {
            transactions.tryOut(() -> {
                tell(second, notice("Tried", Topic.OVERVIEW, Urgency.STOP));
                return true;
            });
            tell(second, notice("Done", Topic.OVERVIEW, Urgency.INFORMATION));
        });

        assertThat(subjects()).containsExactly("Done");
    }

    /** A notice holds 4,000 characters, and a mail 10,000. */
    @Test
    void whatDoesNotFitIntoOneMailGoesIntoTheNext() {
        var longest = Stream.of("a", "b", "c")
                .map(name ->
                        new Message(name, Topic.OVERVIEW, Urgency.WARNING, texts -> name, texts -> name.repeat(4000)));

        transactions.run(() -> tell(line, longest.toArray(Message[]::new)));

        assertThat(subjects()).containsExactly("a", "b", "c");
    }

    @Test
    void everyMailHasOneButton() {
        transactions.run(() -> {
            tell(line, notice("Without access", Topic.OVERVIEW, Urgency.WARNING));
            var to = new Addressee("Sample", line.row().email(), Language.ENGLISH);
            portal.get(Outbox.class).mail(List.of(new Mail(to, texts -> "Without a link", texts -> "Text")));
        });
        line.withPassword();

        assertThat(line.mails())
                .extracting(NoticeMailsTest::buttonsOf)
                .containsExactly(
                        List.of(portal.address() + "/first-sign-in"),
                        List.of(portal.address() + "/"),
                        List.of(line.mails().getLast().link()));
        assertThat(line.mails().getLast().link()).contains("/password/");
    }

    private List<String> subjects() {
        return line.mails().stream().map(TestPortal.Mail::subject).toList();
    }

    private void tell(Line to, Message... messages) {
        portal.get(Customers.class).tell(List.of(new Due(to.customerId(), to.id(), to.number(), List.of(messages))));
    }

    private static Message notice(String title, Topic topic, Urgency urgency) {
        return new Message(title, topic, urgency, texts -> title, texts -> title + " body");
    }

    private static List<String> buttonsOf(TestPortal.Mail mail) {
        return Jsoup.parse(mail.html()).select("a.button").eachAttr("href");
    }
}
