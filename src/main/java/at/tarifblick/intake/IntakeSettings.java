package at.tarifblick.intake;

import at.tarifblick.records.table.FileLimits;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code tarifblick.intake}.
 *
 * @param folder the watched folder; none is watched without it
 * @param settle how long a file there must stay unchanged to count as complete
 * @param patience how long an import waits for its turn
 */
@ConfigurationProperties("tarifblick.intake")
record IntakeSettings(
        @DefaultValue("") String folder,
        @DefaultValue("10s") Duration settle,
        @DefaultValue("30s") Duration patience,
        @DefaultValue("2GB") DataSize maxSize,
        @DefaultValue("4GB") DataSize maxUnpackedSize) {

    FileLimits limits() {
        return new FileLimits(maxSize.toBytes(), maxUnpackedSize.toBytes(), FileLimits.STANDARD.rows());
    }
}
