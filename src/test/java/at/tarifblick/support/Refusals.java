package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The two ways in which a service says no. */
public final class Refusals {
    private Refusals() {}

    /** The key of its text. */
    public static String refusalOf(ThrowingCallable request) {
        return assertThatExceptionOfType(Refused.class)
                .isThrownBy(request)
                .actual()
                .key();
    }

    public static void assertUnavailable(ThrowingCallable... requests) {
        assertThat(requests)
                .allSatisfy(
                        request -> assertThatExceptionOfType(Unavailable.class).isThrownBy(request));
    }
}
