package at.tarifblick.demo;

import at.tarifblick.Portal;
import at.tarifblick.ui.shell.PublicFrame;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;

/** Starts the portal with sample data. It has no stereotype, so that no component scan finds it. */
public final class Demo {
    public static final String PASSWORD = "demo-passwort";
    public static final String AGENT = "hotline@example.org";
    public static final String ADMINISTRATOR = "admin@example.org";

    private Demo() {}

    /** Whatever the environment says, the demo stays on loopback, in its own database, and keeps its mails and SMS to itself. */
    public static ConfigurableApplicationContext start(Clock clock, Map<String, String> settings) {
        var all = new HashMap<>(Map.of(
                "tarifblick.operator.name",
                "Tarifblick",
                "tarifblick.operator.address",
                "Musterstraße 1, 4020 Linz",
                "tarifblick.operator.vat-id",
                "ATU00000000",
                "tarifblick.operator.iban",
                "AT611904300234573201",
                "tarifblick.operator.creditor-id",
                "AT61ZZZ01234567890",
                "tarifblick.reminders.enabled",
                "true",
                "tarifblick.operator.hotline",
                "0800 000 000"));
        all.putAll(settings);
        all.putAll(Map.of(
                "tarifblick.demo",
                "true",
                "tarifblick.demo-password",
                PASSWORD,
                "server.address",
                "127.0.0.1",
                "spring.datasource.url",
                "",
                "spring.mail.host",
                "",
                "tarifblick.webhook.url",
                "",
                "tarifblick.intake.folder",
                "",
                "tarifblick.operator.url",
                ""));
        return Portal.start(
                new ShiftedClock(clock),
                all,
                Beans.class,
                Inbox.class,
                Samples.class,
                SampleLogins.class,
                UsagePanel.class);
    }

    /** Each login that has the password, with what it shows. */
    public static SequencedMap<String, String> logins(Texts texts) {
        var logins = new LinkedHashMap<String, String>();
        Stream.of(Story.values())
                .filter(Story::hasPassword)
                .forEach(story -> logins.putIfAbsent(story.email(), texts.of("demo.story", story)));
        logins.put(AGENT, texts.get("demo.agent"));
        logins.put(ADMINISTRATOR, texts.get("demo.administrator"));
        return logins;
    }

    static final class Beans {
        /** In a phase before the web server's, so that nothing answers until the samples exist. */
        @Bean
        SmartLifecycle seeding(Samples samples, Clock clock) {
            return new SmartLifecycle() {
                private boolean seeded;

                @Override
                public void start() {
                    samples.seed((ShiftedClock) clock);
                    seeded = true;
                }

                @Override
                public void stop() {}

                @Override
                public boolean isRunning() {
                    return seeded;
                }

                @Override
                public int getPhase() {
                    return 0;
                }
            };
        }

        @Bean
        VaadinServiceInitListener inboxRoute() {
            return started -> RouteConfiguration.forRegistry(ApplicationRouteRegistry.getInstance(
                            started.getSource().getContext()))
                    .setRoute(InboxScreen.PATH, InboxScreen.class, List.of(PublicFrame.class));
        }
    }
}
