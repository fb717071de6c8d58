package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A process that commits numbered batches from two threads until it is killed, with a checkpoint after every few, and
 * prints each number that was acknowledged. Its cache is small, so that the data file is written all the time.
 */
final class Committer {
    static final int ROWS = 200;

    private Committer() {}

    static void prepare(Path folder) {
        try (var data = DataFolder.open(folder);
                var database = EmbeddedDatabase.open(data)) {
            var jdbc = new JdbcTemplate(database);
            jdbc.execute("CREATE TABLE probe (place INT, batch BIGINT, text VARCHAR(100), PRIMARY KEY (place, batch))");
            jdbc.execute("SET FILES CACHE SIZE 400");
            jdbc.execute("SET FILES CACHE ROWS 2000");
        }
    }

    static void commit(DataSource database, long batch) throws SQLException {
        try (var connection = database.getConnection()) {
            connection.setAutoCommit(false);
            Bulk.batch(
                    connection,
                    "INSERT INTO probe VALUES (?, ?, ?)",
                    IntStream.range(0, ROWS).boxed().toList(),
                    (place, row) -> row.number(place).number(batch).text("x".repeat(100)));
            connection.commit();
        }
    }

    /** The batches that are stored. Each must be whole. */
    static List<Long> stored(Path folder) {
        try (var data = DataFolder.open(folder);
                var database = EmbeddedDatabase.open(data)) {
            return new JdbcTemplate(database)
                    .query("SELECT batch, COUNT(text) FROM probe GROUP BY batch ORDER BY batch", (row, index) -> {
                        assertThat(row.getInt(2)).isEqualTo(ROWS);
                        return row.getLong(1);
                    });
        }
    }

    public static void main(String[] folderAndFirstBatch) {
        var database = EmbeddedDatabase.open(DataFolder.open(Path.of(folderAndFirstBatch[0])));
        var next = new AtomicLong(Long.parseLong(folderAndFirstBatch[1]));
        Runnable work = () -> {
            for (int i = 0; i < 3000; i++) {
                long batch = next.getAndIncrement();
                try {
                    commit(database, batch);
                    System.out.println("acknowledged " + batch + ".");
                    if (batch % 7 == 0) {
                        new JdbcTemplate(database).execute("CHECKPOINT");
                    }
                } catch (SQLException | DataAccessException e) {
                    System.out.println("refused");
                }
                LockSupport.parkNanos(20_000_000);
            }
        };
        new Thread(work).start();
        work.run();
    }
}
