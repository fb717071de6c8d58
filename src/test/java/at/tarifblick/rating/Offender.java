package at.tarifblick.rating;

import at.tarifblick.numbering.Destinations;
import com.vaadin.flow.component.Html;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Breaks every rule of the architecture, so that each is seen to fail. */
public final class Offender {
    private Offender() {}

    static List<Object> offend(Clock clock, BigDecimal price) {
        return List.of(
                clock.instant(),
                Instant.now(),
                price.doubleValue(),
                Path.of("file"),
                Destinations.parse("112"),
                new Html("<b></b>"));
    }
}
