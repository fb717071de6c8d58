package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/** Hands mails and SMS to a {@link Catcher}, and confirms every order. */
final class CatchingCarrier implements Carrier {
    private final Catcher catcher;
    private final Stationery stationery;
    private final Enclosures enclosures;

    CatchingCarrier(Catcher catcher, Stationery stationery, Enclosures enclosures) {
        this.catcher = catcher;
        this.stationery = stationery;
        this.enclosures = enclosures;
    }

    @Override
    public boolean isConfigured() {
        return catcher.isOpen();
    }

    @Override
    public String destination() {
        return "catcher";
    }

    @Override
    public Duration claim() {
        return Duration.ofMinutes(1);
    }

    @Override
    public Outcome deliver(OutboxMessage.New message) {
        if (message.lane().channel() == OutboxMessage.Channel.MAIL) {
            catcher.take(mail(message));
        } else if (message.subject().equals("notice")) {
            catcher.take(sms(message));
        }
        return new Outcome.Delivered();
    }

    private Catcher.CaughtMail mail(OutboxMessage.New message) {
        return new Catcher.CaughtMail(
                message.now(),
                message.recipient(),
                message.subject(),
                message.body(),
                stationery.html(message).map(this::withLogo).orElse(""),
                message.enclosure() == 0
                        ? Optional.empty()
                        : Optional.of(() -> enclosures.of(message.enclosureKind(), message.enclosure())));
    }

    private String withLogo(String html) {
        return stationery
                .logo()
                .map(logo -> html.replaceFirst(
                        "src=\"cid:" + Stationery.LOGO,
                        "src=\"data:%s;base64,%s"
                                .formatted(
                                        logo.contentType(), Base64.getEncoder().encodeToString(logo.content()))))
                .orElse(html);
    }

    private static Catcher.CaughtSms sms(OutboxMessage.New message) {
        var notice = JsonMapper.shared().readTree(message.body());
        return new Catcher.CaughtSms(
                message.now(),
                SubscriberNumber.parse(message.recipient()),
                notice.path("title").asString(""),
                notice.path("text").asString(""),
                notice.path("link").asString(""));
    }
}
