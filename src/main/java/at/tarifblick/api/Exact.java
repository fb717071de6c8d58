package at.tarifblick.api;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import org.jspecify.annotations.Nullable;

/** A body that is refused for a field that it does not have, as passing over a misspelt one would do something else than was meant. */
interface Exact {
    final class UnknownField extends RuntimeException {
        UnknownField(String name) {
            super("There is no field " + name + ".");
        }
    }

    @JsonAnySetter
    default void refuse(String name, @Nullable Object value) {
        throw new UnknownField(name);
    }
}
