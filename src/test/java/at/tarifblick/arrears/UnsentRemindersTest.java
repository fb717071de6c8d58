package at.tarifblick.arrears;

import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Line;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Post;
import java.io.IOException;
import java.time.LocalDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** Nobody is blocked before a last reminder has been sent, and has given them two weeks. It costs 7 euros, on a month of 20. */
@Tag("database")
class UnsentRemindersTest extends PaymentsFixture {
    private final Post post = new Post(portal);
    private final Dunning dunning = portal.get(Dunning.class);

    @Test
    void theTwoWeeksAndTheFeeBeginWhenTheLetterIsPosted() throws IOException {
        var late = withLastReminderInTheQueue();
        chaseOn("2025-04-22");
        assertThat(late.subscription().suspended()).isFalse();
        assertThat(late.total()).isEqualTo("20.00");

        portal.clock.set("2025-04-24T08:00");
        post.print();
        assertThat(Pdf.of("post-last-reminder", post.pdf()).text().replaceAll("\\s+", " "))
                .contains(
                        "Date: 24 April 2025",
                        "reach us by 8 May 2025",
                        "block your lines on 9 May 2025",
                        "fee of €7.00",
                        "AT61 1904");
        post.confirm();
        assertThat(late.total()).isEqualTo("27.00");

        assertBlockedOnlyOn(late, "2025-05-09");
        assertThat(late.total("2025-04")).isEqualTo("27.00");
    }

    @Test
    void aReminderThatWasPrintedYesterdayIsNotPostedToday() {
        withLastReminderInTheQueue();
        assertThat(post.print()).containsExactly("Last reminder: please pay €20.00 by 21 April 2025");
        var shown = post.queue().printout(BOSS);

        portal.clock.set("2025-04-08T08:00");

        assertThat(refusalOf(() -> post.queue().confirmPosted(BOSS, shown))).isEqualTo("changed-since-shown");
        post.confirm();
        assertThat(post.print()).containsExactly("Last reminder: please pay €20.00 by 22 April 2025");
    }

    @Test
    void aWaitingReminderFollowsAPartPaymentAndGoesOnceAllIsPaid() {
        var paying = withLastReminderInTheQueue();
        var entries = portal.get(ManualEntries.class);
        entries.enterPayment(BOSS, paying.customerId(), Money.of("8"), LocalDate.of(2025, 4, 7));
        assertThat(post.print()).containsExactly("Last reminder: please pay €12.00 by 21 April 2025");

        entries.enterPayment(BOSS, paying.customerId(), Money.of("12"), LocalDate.of(2025, 4, 7));

        assertThat(post.queue().printout(BOSS)).isEmpty();
        assertThat(post.queue().standing(BOSS).spoiled()).hasSize(1);
        post.confirm();
        assertThat(post.queue().count()).isZero();
        assertThat(paying.total()).isEqualTo("20.00");
    }

    @Test
    void aCustomerWhomNothingReachesIsNeitherChargedNorBlocked() {
        var lost = portal.lineWithoutAddress("N1", "Sample Lost", Sheets.LIWEST, "2025-02-01");
        bank.bill("2025-02");

        chaseOn("2025-03-24", "2025-04-07", "2025-04-22", "2025-04-30");

        assertThat(dunning.lastStep(BOSS, lost.customerId())).contains(Step.FRIENDLY_REMINDER);
        assertThat(lost.total()).isEqualTo("20.00");
        assertThat(post.queue().unreachableCustomers()).isOne();
    }

    @Test
    void aMailThatWaitsIsDatedAnewOrTakenBack() {
        var paying = portal.line(Sheets.LIWEST, "Sample Paying", "2025-02-01").inEnglish();
        withLastReminderInTheOutbox();
        portal.clock.set("2025-04-10T00:00");
        dunning.followReminders();
        portal.get(ManualEntries.class).markPaid(BOSS, bank.lastInvoice(paying).number());

        assertThat(paying.mails().getLast().subject()).startsWith("A reminder");
        assertThat(line.mails().getLast().text()).contains("by 24 April 2025", "on 25 April 2025");
        assertBlockedOnlyOn(line, "2025-04-25");
    }

    @Test
    void aMailThatLeftTooLateForItsDeadlineIsRepeatedForFree() {
        withLastReminderInTheOutbox();
        portal.clock.set("2025-04-10T08:00");
        assertThat(line.mails().getLast().subject()).endsWith("21 April 2025");

        chaseOn("2025-04-10");

        assertThat(line.mails().getLast().subject()).endsWith("24 April 2025");
        assertThat(line.total()).isEqualTo("27.00");
        assertBlockedOnlyOn(line, "2025-04-25");
    }

    @Test
    void aLastReminderOfReleaseTwoIsRepeatedForFreeAsNothingShowsThatItWasSent() {
        bank.bill("2025-02");
        portal.get(JdbcTemplate.class)
                .update(
                        "INSERT INTO dunning (customer_id, step, taken_on, due_before) VALUES (?, 'LAST_REMINDER', DATE '2025-04-07', DATE '2025-04-07')",
                        line.customerId());

        chaseOn("2025-04-22");

        assertThat(line.mails().getLast().subject()).isEqualTo("Last reminder: please pay €20.00 by 6 May 2025");
        assertThat(line.total()).isEqualTo("20.00");
        assertBlockedOnlyOn(line, "2025-05-07");
    }

    private Line withLastReminderInTheQueue() {
        var byPost = post.customer("Sample Late");
        bank.bill("2025-02");
        chaseOn("2025-03-24");
        assertThat(post.printAndPost())
                .containsExactly("Your invoice for February 2025", "A reminder: €20.00 is overdue");
        chaseOn("2025-04-07");
        return byPost;
    }

    private void withLastReminderInTheOutbox() {
        bank.bill("2025-02");
        chaseOn("2025-03-24");
        portal.clock.set("2025-04-07T09:10");
        dunning.chase();
    }

    private void assertBlockedOnlyOn(Line debtor, String day) {
        chaseOn(LocalDate.parse(day).minusDays(1).toString());
        assertThat(debtor.subscription().suspended()).isFalse();
        chaseOn(day);
        assertThat(debtor.subscription().suspended()).isTrue();
    }

    private void chaseOn(String... days) {
        for (var day : days) {
            portal.clock.set(day + "T09:10");
            dunning.chase();
            portal.get(Dispatcher.class).deliverMail();
        }
    }
}
