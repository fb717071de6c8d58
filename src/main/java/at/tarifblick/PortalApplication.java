package at.tarifblick;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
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
    static class Jobs {}
}
