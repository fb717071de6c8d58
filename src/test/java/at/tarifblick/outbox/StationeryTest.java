package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.Tab;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class StationeryTest {
    private static final String ADDRESS = "sample@example.org";
    private static final Stationery PLAIN = Brands.stationery("#0b6b74", null);
    private static final Enclosures.Enclosure PDF =
            new Enclosures.Enclosure("invoice.pdf", "application/pdf", new byte[] {'%', 'P', 'D', 'F'});

    @Test
    void theLogoTravelsInTheMailBesideItsTextAndItsEnclosure(@TempDir Path folder) throws Exception {
        var logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        var layout = Brands.mail(ADDRESS, "", "").layout();
        var text = "Schöne Grüße\n\n" + Brands.BUTTON;

        var mixed = received(
                Brands.stationery("#0b6b74", logo),
                new OutboxMessage.New(
                        Lane.NOTICE_MAIL,
                        "an-id",
                        ADDRESS,
                        "Grüße",
                        text,
                        Instant.EPOCH,
                        1,
                        Enclosures.Kind.INVOICE,
                        layout));

        var alternative = part(mixed, "multipart/mixed", 0);
        assertThat(part(mixed, "multipart/mixed", 1).getInputStream()).hasBinaryContent(PDF.content());
        var plain = part(alternative, "multipart/alternative", 0);
        assertThat(plain.getContentType()).startsWith("text/plain");
        assertThat(plain.getContent().toString()).isEqualToNormalizingNewlines(text);
        var related = part(alternative, "multipart/alternative", 1);
        var page =
                Jsoup.parse(part(related, "multipart/related", 0).getContent().toString());
        var image = part(related, "multipart/related", 1);
        assertThat(page.select("[src]").eachAttr("src"))
                .containsExactly("cid:" + image.getContentID().replaceAll("[<>]", ""));
        assertThat(image.getInputStream()).hasBinaryContent(Files.readAllBytes(logo));
        assertThat(image.getDisposition()).isEqualTo(Part.INLINE);
        assertThat(page.html()).doesNotContain("url(", "@import", "<link");
        assertThat(page.text()).contains("Muster <Mobil>", "Schöne Grüße", "Musterstraße 1, 4020 Linz");
    }

    @Test
    void whatAnEarlierReleaseWroteLeavesAsPlainText() throws Exception {
        var mail = received(
                PLAIN,
                new OutboxMessage.New(Lane.ACCOUNT_MAIL, "an-id", ADDRESS, "Grüße", "Schöne Grüße", Instant.EPOCH));

        assertThat(mail.getContentType()).startsWith("text/plain");
        assertThat(mail.getContent().toString().strip()).isEqualTo("Schöne Grüße");
    }

    @Test
    void neitherMarkupNorAnAddressInTheTextBecomesAnythingButText() {
        var hostile = "</title><a href=\"https://elsewhere.example\"><img src=x>&amp;";
        var text = String.join("\n\n", hostile, "https://elsewhere.example", Brands.BUTTON, "Ende");

        var page = Jsoup.parse(PLAIN.html(Brands.mail(ADDRESS, hostile, text)).orElseThrow());

        assertThat(page.title()).isEqualTo(hostile);
        assertThat(page.select("h1, p").eachText())
                .containsExactly(hostile, hostile, "https://elsewhere.example", Brands.BUTTON, "Ende");
        assertThat(page.select(".paper a, img").eachAttr("href")).containsExactly(Brands.BUTTON);
        assertThat(page.select("img")).isEmpty();
    }

    @Test
    void aMailCanBeReadOnAPhoneInBothSchemesWhateverTheAccent() {
        var mail = Brands.mail(ADDRESS, "Rufnummernmitnahmeinformationsschreiben", "x".repeat(200));
        try (var tab = Tab.phone("")) {
            Stream.of("#ffe600", "#000033").forEach(accent -> {
                tab.page.setContent(Brands.stationery(accent, null).html(mail).orElseThrow());

                assertThat(tab.flaws()).as(accent).isEmpty();
                assertThat(tab.flawsInTheOtherScheme()).as(accent).isEmpty();
            });
        }
    }

    /** By WCAG's formula, #767676 is the lightest grey that has 4.5 to 1 on white. */
    @Test
    void anAccentIsChangedOnlyAsFarAsItMustBe() {
        var white = Shade.of("#ffffff");

        assertThat(Shade.of("#767676").readableOn(white).hex()).isEqualTo("#767676");
        assertThat(Shade.of("#777777").readableOn(white).hex()).isEqualTo("#767676");
    }

    private static MimeBodyPart part(Part whole, String type, int index) throws Exception {
        assertThat(whole.getContentType()).startsWith(type);
        var parts = (Multipart) whole.getContent();
        assertThat(parts.getCount()).isEqualTo(2);
        return (MimeBodyPart) parts.getBodyPart(index);
    }

    private static MimeMessage received(Stationery stationery, OutboxMessage.New mail) {
        var server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
        server.start();
        try {
            var sender = new JavaMailSenderImpl();
            sender.setHost("127.0.0.1");
            sender.setPort(server.getSmtp().getPort());
            var carrier =
                    new MailCarrier(Optional.of(sender), "portal@example.org", stationery, invoice -> Optional.of(PDF));
            assertThat(carrier.deliver(mail)).isEqualTo(new Outcome.Delivered());
            return server.getReceivedMessages()[0];
        } finally {
            server.stop();
        }
    }
}
