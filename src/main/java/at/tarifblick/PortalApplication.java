package at.tarifblick;

import at.tarifblick.storage.Outage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The Spring application. {@link Portal} starts it. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
class PortalApplication {
    /** Every job is safe to run on all nodes at once; the switch is for nodes that should only serve pages. */
    @Configuration(proxyBeanMethods = false)
    @EnableScheduling
    @ConditionalOnBooleanProperty(name = "tarifblick.jobs", matchIfMissing = true)
    static class Jobs {
        private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

        /** An outage is reported where it is found, and not again by each job every second. */
        @Bean
        ThreadPoolTaskSchedulerCustomizer quietInAnOutage() {
            return scheduler -> scheduler.setErrorHandler(failure -> {
                if (!Outage.caused(failure)) {
                    LOG.error("A job failed, and is tried again by its next run", failure);
                }
            });
        }
    }
}
