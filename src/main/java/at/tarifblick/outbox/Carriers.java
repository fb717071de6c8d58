package at.tarifblick.outbox;

import java.util.Optional;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Who delivers each channel. */
@Component
class Carriers {
    final Carrier mail;
    final Carrier webhook;

    Carriers(
            MailCarrier mail,
            WebhookCarrier webhook,
            Optional<Catcher> catcher,
            Stationery stationery,
            @Lazy Enclosures enclosures) {
        Optional<Carrier> catching = catcher.map(present -> new CatchingCarrier(present, stationery, enclosures));
        this.mail = catching.orElse(mail);
        this.webhook = catching.orElse(webhook);
    }
}
