package at.tarifblick.control;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** The table {@code network_state}. Callers that write hold the number. */
@Repository
class ProvisionedStates {
    /** The month of a row that needs no look at the turn of a month. */
    private static final int NEVER = 999_912;

    private static final Bulk.Table<ProvisionedState> TABLE = new Bulk.Table<>(
            "network_state",
            "subscriber, subscription_id, restrictions, kbit, packs, closed_without_line, billing_month, review_ms",
            (state, row) -> row.number(state.number().digits())
                    .number(state.holderId())
                    .text(state.restrictions().stream().map(Enum::name).sorted().collect(Collectors.joining(" ")))
                    .number(state.kbit())
                    .text(JsonMapper.shared().writeValueAsString(state.packs()))
                    .flag(state.closedWithoutLine())
                    .number(state.month() == null ? NEVER : Columns.of(state.month()))
                    .numberOrNull(
                            state.reviewAt() == null ? null : state.reviewAt().toEpochMilli()));

    private final JdbcClient jdbc;
    private final Bulk bulk;

    ProvisionedStates(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    Optional<ProvisionedState> of(SubscriberNumber number) {
        return Optional.ofNullable(of(List.of(number)).get(number));
    }

    Map<SubscriberNumber, ProvisionedState> of(List<SubscriberNumber> numbers) {
        return bulk
                .query(
                        "SELECT " + TABLE.columns() + " FROM network_state WHERE subscriber = ?",
                        numbers,
                        (number, row) -> row.number(number.digits()),
                        ProvisionedStates::read)
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(ProvisionedState::number, state -> state));
    }

    /** Those last looked at in an earlier month, or before a contract, a tariff or a pack began or ended. */
    List<SubscriberNumber> outdatedAt(Instant now) {
        return jdbc.sql(
                        "SELECT subscriber FROM network_state WHERE billing_month < ? UNION SELECT subscriber FROM network_state WHERE review_ms <= ?")
                .params(Columns.of(BillingTime.month(now)), now.toEpochMilli())
                .query((row, index) -> new SubscriberNumber(row.getLong(1)))
                .list();
    }

    /** Those whose packs an earlier release has sent without noting them. */
    List<SubscriberNumber> withUnnotedPacks() {
        return jdbc.sql("SELECT subscriber FROM network_state WHERE review_ms = 0 AND packs IS NULL")
                .query((row, index) -> new SubscriberNumber(row.getLong(1)))
                .list();
    }

    /** Unless another node has noted them already. */
    void notePacks(SubscriberNumber number, List<ProvisionedPack> packs) {
        jdbc.sql("UPDATE network_state SET packs = ? WHERE subscriber = ? AND packs IS NULL")
                .params(JsonMapper.shared().writeValueAsString(packs), number.digits())
                .update();
    }

    void replace(List<SubscriberNumber> outdated, List<ProvisionedState> current) {
        bulk.update(
                "DELETE FROM network_state WHERE subscriber = ?",
                outdated,
                (number, row) -> row.number(number.digits()));
        bulk.insert(TABLE, current);
    }

    private static ProvisionedState read(ResultSet row, int index) throws SQLException {
        int month = row.getInt("billing_month");
        var packs = requireNonNullElse(row.getString("packs"), "[]");
        return new ProvisionedState(
                new SubscriberNumber(row.getLong("subscriber")),
                row.getLong("subscription_id"),
                Pattern.compile(" ")
                        .splitAsStream(row.getString("restrictions"))
                        .filter(name -> !name.isEmpty())
                        .map(Restriction::valueOf)
                        .collect(Collectors.toSet()),
                row.getInt("kbit"),
                List.of(JsonMapper.shared().readValue(packs, ProvisionedPack[].class)),
                row.getBoolean("closed_without_line"),
                month == NEVER ? null : month == 0 ? YearMonth.from(LocalDate.EPOCH) : Columns.month(month),
                row.getObject("review_ms") == null ? null : Instant.ofEpochMilli(row.getLong("review_ms")));
    }
}
