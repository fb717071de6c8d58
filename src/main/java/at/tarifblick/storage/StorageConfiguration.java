package at.tarifblick.storage;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.util.unit.DataSize;

/** The embedded database serves unless {@code spring.datasource.url} names another. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    private static final String EMBEDDED = "'${spring.datasource.url:}'.isEmpty()";

    @Bean
    @ConditionalOnExpression(EMBEDDED)
    EmbeddedDatabase dataSource(
            DataFolder folder, @Value("${tarifblick.storage.reserve:#{null}}") @Nullable DataSize reserve) {
        if (reserve != null && reserve.isNegative()) {
            throw new IllegalArgumentException("tarifblick.storage.reserve must be a size such as 1GB");
        }
        return EmbeddedDatabase.open(folder, reserve == null ? null : reserve.toBytes());
    }

    /** HSQLDB cannot roll a migration back, so none begins on a disk that is nearly full. */
    @Bean
    @ConditionalOnExpression(EMBEDDED)
    FlywayMigrationStrategy migrationWithRoom(EmbeddedDatabase database) {
        return flyway -> {
            if (database.state() != EmbeddedDatabase.State.SOUND
                    && flyway.info().pending().length > 0) {
                throw new DataFolder.Unusable(
                        "the database must be brought up to this release, and the disk of "
                                + database.folder().path() + " has less than its reserve of "
                                + (database.reserveBytes() >> 20) + " MB free. Make room, and start again.",
                        null);
            }
            if (flyway.migrate().migrationsExecuted > 0) {
                // A replay of the log gives unnamed keys other names, so it could not repeat a migration that drops
                // one.
                new JdbcTemplate(database).execute("CHECKPOINT");
            }
            database.keepReserve();
        };
    }

    /** A migration may rightly keep PostgreSQL silent for long. The pool restores the time-out afterwards. */
    @Bean
    @ConditionalOnExpression("!" + EMBEDDED)
    FlywayConfigurationCustomizer migrationWithPatience() {
        return flyway -> flyway.dataSource(new DelegatingDataSource(flyway.getDataSource()) {
            @Override
            public Connection getConnection() throws SQLException {
                var connection = super.getConnection();
                connection.setNetworkTimeout(Runnable::run, 0);
                return connection;
            }
        });
    }
}
