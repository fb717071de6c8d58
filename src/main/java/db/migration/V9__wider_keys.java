package db.migration;

import java.sql.SQLException;
import java.util.ArrayList;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;

/** Drops two unique keys that each database has named in its own way. The next migration puts wider ones in their place. */
public class V9__wider_keys extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws SQLException {
        try (var statement = context.getConnection().createStatement()) {
            var drops = new ArrayList<String>();
            try (var keys = statement.executeQuery(
                    "SELECT table_name, constraint_name FROM information_schema.table_constraints"
                            + " WHERE constraint_type = 'UNIQUE' AND table_schema = CURRENT_SCHEMA AND LOWER(table_name) IN ('subscription', 'invoice')")) {
                while (keys.next()) {
                    drops.add("ALTER TABLE " + keys.getString(1) + " DROP CONSTRAINT " + keys.getString(2));
                }
            }
            for (var drop : drops) {
                statement.execute(drop);
            }
        }
    }
}
