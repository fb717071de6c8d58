package at.tarifblick.simulation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method of {@link Actions} as something that may happen. Its name is the kind of action. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Action {
    /** How often it is drawn, compared with the others. 0 for one that only the calendar brings. */
    int weight() default 2;

    /** Whether it concerns all customers rather than one household. */
    boolean forAll() default false;
}
