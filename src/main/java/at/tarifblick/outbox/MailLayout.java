package at.tarifblick.outbox;

import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a waiting mail's HTML needs besides its text. It is stored as JSON, under these names.
 *
 * @param links the first is the button, and there is always one
 */
record MailLayout(Language language, List<Link> links, List<String> headings) {
    record Link(String label, String address) {}

    static MailLayout of(Mail mail) {
        var texts = Texts.in(mail.to().language());
        return new MailLayout(
                texts.language(),
                mail.links().stream()
                        .map(link -> new Link(link.label().in(texts), link.address()))
                        .toList(),
                mail.headings().stream().map(heading -> heading.in(texts)).toList());
    }

    /** Absent for a mail that an earlier release wrote. */
    static Optional<MailLayout> read(String stored) {
        return stored.isEmpty()
                ? Optional.empty()
                : Optional.of(JsonMapper.shared().readValue(stored, MailLayout.class));
    }

    String stored() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    Link button() {
        return links.getFirst();
    }

    Optional<Link> linkTo(String address) {
        return links.stream().filter(link -> link.address().equals(address)).findFirst();
    }
}
