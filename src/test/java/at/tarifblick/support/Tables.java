package at.tarifblick.support;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;

/** What a new installation's tables hold, so that it can be put back. */
final class Tables {
    private final boolean embedded;
    private final Map<String, List<Map<String, Object>>> rows = new TreeMap<>();

    Tables(JdbcTemplate jdbc, TestDatabase database) {
        embedded = database.url().isEmpty();
        jdbc.queryForList(
                        "SELECT table_name FROM information_schema.tables WHERE LOWER(table_schema) = 'public' AND LOWER(table_name) NOT LIKE 'flyway%'",
                        String.class)
                .forEach(table -> rows.put(table, jdbc.queryForList("SELECT * FROM " + table)));
    }

    void putBack(JdbcTemplate jdbc) {
        var used = rows.keySet().stream()
                .filter(table -> !jdbc.queryForList("SELECT 1 FROM " + table + " FETCH FIRST 1 ROWS ONLY")
                        .isEmpty());
        if (embedded) {
            used.forEach(table -> jdbc.execute("TRUNCATE TABLE " + table + " RESTART IDENTITY AND COMMIT NO CHECK"));
        } else {
            jdbc.execute(used.collect(Collectors.joining(", ", "TRUNCATE ", " RESTART IDENTITY CASCADE")));
        }
        rows.forEach((table, first) -> first.forEach(row -> jdbc.update(
                "INSERT INTO " + table + " VALUES (" + String.join(", ", Collections.nCopies(row.size(), "?")) + ")",
                row.values().toArray())));
    }
}
