package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import java.util.stream.Stream;

/** Looks at one part of the installation. {@link Attention} asks every bean of this type. */
interface Checks {
    Stream<Check> run(Actor administrator);
}
