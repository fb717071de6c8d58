package at.tarifblick.demo;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.Portal;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.signin.SignInHints;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

    /** Whatever the environment says, the demo stays on loopback, in its own database, and sends nothing. */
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
        return Portal.start(new ShiftedClock(clock), all, Beans.class, Samples.class, UsagePanel.class);
    }

    /** Each login with what it shows. */
    public static SequencedMap<String, String> logins(Texts texts) {
        var logins = new LinkedHashMap<String, String>();
        Stream.of(Story.values()).forEach(story -> logins.putIfAbsent(story.email(), texts.of("demo.story", story)));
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
        SignInHints sampleLogins() {
            return () -> Blocks.card(
                    t("demo.logins"),
                    Blocks.paragraph(t("demo.password", PASSWORD)),
                    Blocks.div(
                            "logins", logins(Viewer.texts()).entrySet().stream().map(login -> {
                                var button = new NativeButton();
                                button.add(Blocks.span("name", login.getKey()), Blocks.span("quiet", login.getValue()));
                                button.addClickListener(click -> UI.getCurrent()
                                        .getPage()
                                        .executeJs(
                                                "const form = document.querySelector('form'); form.username.value = $0; form.password.value = $1; form.submit()",
                                                login.getKey(),
                                                PASSWORD));
                                return button;
                            })));
        }
    }
}
