package at.tarifblick;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.DataFolder;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Starts the portal. */
public final class Portal {
    private Portal() {}

    /** Records are kept to the millisecond, so the clock is too. */
    public static Clock systemClock() {
        return Clock.tickMillis(BillingTime.ZONE);
    }

    /** The settings win over the environment and any {@code application.yaml}. */
    public static ConfigurableApplicationContext start(
            Clock clock, Map<String, String> settings, Class<?>... furtherBeans) {
        var folder = new AtomicReference<DataFolder>();
        ApplicationContextInitializer<GenericApplicationContext> early = context -> {
            context.registerBean(Clock.class, () -> clock);
            var environment = context.getEnvironment();
            // Before anything else, so that a second process stops at once and leaves nothing behind.
            ListeningPort.requireFree(environment);
            if (environment.getProperty("spring.datasource.url", "").isEmpty()) {
                var opened = DataFolder.open(Path.of(environment.getProperty("tarifblick.data", "data")));
                folder.set(opened);
                opened.checkUse(environment.getProperty("tarifblick.demo", Boolean.class, false));
                context.registerBean(DataFolder.class, () -> opened);
            }
        };
        try {
            var arguments =
                    settings.entrySet().stream().map(setting -> "--" + setting).toArray(String[]::new);
            return new SpringApplicationBuilder(PortalApplication.class)
                    .sources(furtherBeans)
                    .main(PortalApplication.class)
                    .initializers(early)
                    .run(arguments);
        } catch (RuntimeException e) {
            Optional.ofNullable(folder.get()).ifPresent(DataFolder::close);
            throw e;
        }
    }
}
