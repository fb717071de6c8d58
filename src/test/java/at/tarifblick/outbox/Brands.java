package at.tarifblick.outbox;

import at.tarifblick.operator.Operator;
import at.tarifblick.wording.Language;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sample operator's stationery, and mails to set on it. */
final class Brands {
    static final String BUTTON = "https://portal.example/line/1";

    private Brands() {}

    static Stationery stationery(String accent, @Nullable Path logo) {
        return new Stationery(new Operator(
                "Muster <Mobil>",
                "https://portal.example",
                logo,
                accent,
                "0800 000 000",
                "https://portal.example/imprint",
                "https://portal.example/privacy",
                "",
                "Musterstraße 1, 4020 Linz",
                "",
                "",
                "",
                ""));
    }

    /** Its button follows the text. */
    static OutboxMessage.New mail(String to, String subject, String text) {
        var layout = new MailLayout(Language.GERMAN, List.of(new MailLayout.Link("Zur Übersicht", BUTTON)), List.of());
        return new OutboxMessage.New(
                Lane.ACCOUNT_MAIL,
                "an-id",
                to,
                subject,
                text + "\n\n" + BUTTON,
                Instant.EPOCH,
                0,
                Enclosures.Kind.INVOICE,
                layout.stored());
    }
}
