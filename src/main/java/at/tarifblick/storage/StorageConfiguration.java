package at.tarifblick.storage;

import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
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
            if (migrate(flyway) > 0) {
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

    @Bean
    @ConditionalOnExpression("!(" + EMBEDDED + ")")
    FlywayMigrationStrategy migrationOnAServer() {
        return StorageConfiguration::migrate;
    }

    /** Returns how many migrations ran. */
    private static int migrate(Flyway flyway) {
        var state = flyway.info();
        if (state.current() != null && state.pending().length > 0) {
            LoggerFactory.getLogger(StorageConfiguration.class)
                    .info(
                            "Bringing the database up to this release. With many records that takes minutes; do not stop it");
        }
        return flyway.migrate().migrationsExecuted;
    }
}
