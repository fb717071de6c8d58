package at.tarifblick.simulation;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** A kind of action: one method that is marked as an {@link Action}. */
record Kind(Method method) {
    static final List<Class<? extends Actions>> GROUPS = List.of(
            UsageActions.class,
            SubscriberActions.class,
            HelpActions.class,
            AgentActions.class,
            Mistakes.class,
            MoneyActions.class,
            AdministratorActions.class);

    static final List<Kind> ALL = GROUPS.stream()
            .flatMap(group -> Stream.of(group.getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(Action.class))
            .sorted(Comparator.comparing(Method::getName))
            .map(Kind::new)
            .toList();

    static Kind named(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst().orElseThrow();
    }

    String name() {
        return method.getName();
    }

    int weight() {
        return method.getAnnotation(Action.class).weight();
    }

    boolean isForAll() {
        return method.getAnnotation(Action.class).forAll();
    }

    void play(World world, Household household, Random dice) {
        var actions = (Actions) BeanUtils.instantiateClass(method.getDeclaringClass());
        actions.enter(world, household, dice);
        ReflectionUtils.makeAccessible(method);
        ReflectionUtils.invokeMethod(method, actions);
    }
}
