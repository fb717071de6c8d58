package at.tarifblick.selfservice;

import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.attention.Check;
import at.tarifblick.attention.Home;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

@Tag("database")
class EnquiriesTest {
    private final TestPortal portal = TestPortal.empty();
    private final Enquiries enquiries = portal.get(Enquiries.class);
    private final Line line = portal.line(Sheets.LIWEST).inEnglish();
    private final Actor agent = portal.staff(Role.AGENT).actor();

    @Test
    void aDoubleTapWritesOnceAndOfTwoAgentsOneAnswersWhileTheOtherIsTold() throws IOException {
        assertThat(Race.of(() -> write("Where is my card?"), () -> write(" Where is my card? ")))
                .isEmpty();
        assertThat(enquiries.queue(agent)).extracting(Enquiry::question).containsExactly("Where is my card?");
        assertThat(Home.said(portal, Check.Topic.ENQUIRIES))
                .containsExactly("A customer’s message is waiting for an answer");
        var shownBefore = own();
        long id = shownBefore.getFirst().id();
        var other = portal.staff(Role.AGENT).actor();

        assertThat(Race.of(
                        () -> enquiries.answer(agent, id, "In the post"),
                        () -> enquiries.answer(other, id, "In the post!")))
                .containsExactly("enquiry-answered");

        assertThatThrownBy(() -> enquiries.answer(agent, id, "Once more")).hasMessageContaining("In the post");
        assertThat(line.notices()).containsExactly("Our hotline has answered");
        assertThat(line.mails())
                .singleElement()
                .satisfies(mail ->
                        assertThat(mail.text()).contains("In the post", "/line/" + line.id() + "/help/messages"));
        assertThat(line.webhooks())
                .singleElement()
                .satisfies(sms -> assertThat(sms.body()).doesNotContain("In the post", "my card"));
        assertThat(Home.said(portal, Check.Topic.ENQUIRIES)).isEmpty();
        enquiries.markRead(line.owner(), shownBefore);
        assertThat(own()).as("an answer that was not shown").allMatch(Enquiry::hasUnreadAnswer);
        enquiries.markRead(line.owner(), own());
        assertThat(own()).noneMatch(Enquiry::hasUnreadAnswer);
        assertThat(JsonMapper.shared()
                        .readTree(downloadedFacts())
                        .get("messages")
                        .toString())
                .contains("Where is my card?", "In the post");
    }

    @Test
    void lengthAndNumberAreBoundedOverAllLinesAndOnlyTheCustomerWrites() {
        var sibling = line.sibling(Sheets.LIWEST);
        var stranger = portal.line(Sheets.LIWEST);
        assertThat(refusalOf(() -> write(" \n"))).isEqualTo("text-missing");
        assertThat(refusalOf(() -> write("x".repeat(2001)))).isEqualTo("text-too-long");
        write("ü".repeat(2000));
        write("With a \0 in it");

        assertThat(Race.of(() -> write("Third"), () -> enquiries.write(line.owner(), sibling.id(), "Fourth")))
                .containsExactly("enquiries-open");

        long oldest = enquiries.queue(agent).getFirst().id();
        assertUnavailable(
                () -> enquiries.write(stranger.owner(), line.id(), "Hello"),
                () -> enquiries.write(line.user(), line.id(), "Hello"),
                () -> enquiries.write(agent, line.id(), "Hello"),
                () -> enquiries.ofCustomer(stranger.owner(), line.customerId()),
                () -> enquiries.ofCustomer(line.user(), line.customerId()),
                () -> enquiries.markRead(agent, own()),
                () -> enquiries.queue(line.owner()),
                () -> enquiries.answer(line.owner(), oldest, "Yes"));
        enquiries.answer(agent, oldest, "ä".repeat(2000));
        write("Fifth");
        assertThat(own()).hasSize(4);
    }

    private void write(String text) {
        enquiries.write(line.owner(), line.id(), text);
    }

    private List<Enquiry> own() {
        return enquiries.ofCustomer(line.owner(), line.customerId());
    }

    private String downloadedFacts() throws IOException {
        var bytes = new ByteArrayOutputStream();
        portal.get(OwnData.class).of(line.owner(), line.id()).content().writeTo(bytes);
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            zip.getNextEntry();
            return new String(zip.readAllBytes(), UTF_8);
        }
    }
}
