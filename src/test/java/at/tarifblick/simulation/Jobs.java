package at.tarifblick.simulation;

import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.rating.usage.BillingTime;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.support.CronExpression;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Runs the portal's scheduled jobs, whichever it has, each at the time at which it is first due on a day. */
final class Jobs {
    private record Run(ZonedDateTime time, String bean, Method job) {}

    private final World world;
    private final Map<Method, String> beans = new HashMap<>();

    Jobs(World world) {
        this.world = world;
        var context = world.portal.context();
        for (var name : context.getBeanDefinitionNames()) {
            var type = context.getType(name, false);
            // The outbox is drained after each step instead, so that the checks need not wait for it.
            if (type != null && type.getName().startsWith("at.tarifblick") && type != Dispatcher.class) {
                Stream.of(ClassUtils.getUserClass(type).getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(Scheduled.class))
                        .forEach(method -> beans.put(method, name));
            }
        }
    }

    void runOn(LocalDate day) {
        var midnight = day.atStartOfDay(BillingTime.ZONE);
        beans.entrySet().stream()
                .map(job -> new Run(
                        firstTime(job.getKey().getAnnotation(Scheduled.class), midnight), job.getValue(), job.getKey()))
                .sorted(Comparator.comparing(Run::time).thenComparing(Run::bean))
                .forEach(this::run);
    }

    private static ZonedDateTime firstTime(Scheduled schedule, ZonedDateTime midnight) {
        return schedule.cron().isEmpty()
                ? midnight
                : CronExpression.parse(schedule.cron()).next(midnight);
    }

    /** A job goes on after one item has failed, and reports that to whoever observes it. */
    private void run(Run run) {
        world.portal.clock.set(run.time().toLocalDateTime().toString());
        var observation = Observation.createNotStarted("job", world.get(ObservationRegistry.class));
        ReflectionUtils.makeAccessible(run.job());
        observation.observe(() ->
                ReflectionUtils.invokeMethod(run.job(), world.portal.context().getBean(run.bean())));
        if (observation.getContext().getError() != null) {
            throw new IllegalStateException(
                    "The job " + run.bean() + " has failed",
                    observation.getContext().getError());
        }
    }
}
