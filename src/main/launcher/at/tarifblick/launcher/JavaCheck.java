package at.tarifblick.launcher;

import java.lang.reflect.InvocationTargetException;

/** The jar's first class. It is compiled for Java 8, so that a Java too old for the rest gets one line instead of a stack trace. */
public final class JavaCheck {
    private static final int NEEDED = 21;

    private JavaCheck() {}

    public static void main(String[] args) throws Throwable {
        // Java 8 calls itself 1.8.
        String version = System.getProperty("java.specification.version");
        int running = Integer.parseInt(version.startsWith("1.") ? version.substring(2) : version);
        if (running < NEEDED) {
            System.err.println("tarifblick: this is Java " + running + ", in " + System.getProperty("java.home")
                    + ". Install Java " + NEEDED + " or newer, and start the jar with that.");
            System.exit(2);
        }
        try {
            Class.forName("org.springframework.boot.loader.launch.JarLauncher")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (InvocationTargetException failed) {
            throw failed.getCause();
        }
    }
}
