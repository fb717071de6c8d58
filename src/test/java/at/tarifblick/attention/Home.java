package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.support.TestPortal;
import java.util.List;
import java.util.stream.Stream;

/** The administrator's home, as tests read it. */
public final class Home {
    private Home() {}

    /** The titles and details of what needs a person, in English. */
    public static List<String> said(TestPortal portal, Topic topic) {
        return portal.get(Attention.class).checks(Actor.SYSTEM).stream()
                .filter(check -> check.topic() == topic && !check.isWell())
                .flatMap(check -> Stream.concat(Stream.of(check.title()), check.details().stream()))
                .map(phrase -> phrase.label().english())
                .toList();
    }
}
