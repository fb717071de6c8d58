package at.tarifblick.wording;

import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;

/** Names a record, and says how much it used. */
public record UsageWords(TariffWords words) {
    /** "Call to 0664…". The caller decides how much of the other party's number may be shown. */
    public String title(Usage usage, String shownNumber) {
        var texts = words.texts();
        var service = texts.of("usage.service", usage.service());
        if (usage.service() == Service.DATA || usage.service() == Service.REPORT) {
            return service;
        }
        return texts.get(usage.isIncoming() ? "usage.from" : "usage.to", service, party(usage, shownNumber));
    }

    public String party(Usage usage, String shownNumber) {
        return switch (usage.destination().kind()) {
            case MAILBOX -> words.texts().get("usage.mailbox");
            case NONE -> usage.service() == Service.DATA ? "" : words.texts().get("usage.unknown-number");
            default -> shownNumber;
        };
    }

    /** Empty for a message. */
    public String quantity(Usage usage) {
        return switch (usage.service().measure()) {
            case TIME -> words.texts().formats().clock(usage.seconds());
            case VOLUME -> words.usedVolume(usage.quantity());
            case COUNT -> "";
        };
    }
}
