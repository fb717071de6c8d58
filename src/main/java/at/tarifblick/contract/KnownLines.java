package at.tarifblick.contract;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.table.Headings;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers the reader of a file about the lines. It remembers its answers, so each file gets one of its own. */
@Component
public class KnownLines {
    private record Holder(SubscriberNumber number, LocalDate start) {}

    private final JdbcClient jdbc;
    private final Tariffs tariffs;

    KnownLines(JdbcClient jdbc, Tariffs tariffs) {
        this.jdbc = jdbc;
        this.tariffs = tariffs;
    }

    public Known forOneFile() {
        var numbers = new HashMap<SubscriberNumber, Boolean>();
        var named = new HashMap<String, String>();
        var holders = new HashMap<String, List<Holder>>();
        return new Known() {
            @Override
            public boolean isSubscriber(SubscriberNumber number) {
                return numbers.computeIfAbsent(number, KnownLines.this::exists);
            }

            @Override
            public Optional<SubscriberNumber> withImsi(String imsi, LocalDate day) {
                var all = holders.computeIfAbsent(imsi, KnownLines.this::holdersOf);
                return all.reversed().stream()
                        .filter(holder -> !holder.start().isAfter(day))
                        .findFirst()
                        .or(() -> all.stream().findFirst())
                        .map(Holder::number);
            }

            @Override
            public String tariffNamed(String text) {
                return named.computeIfAbsent(text, KnownLines.this::idOfTariff);
            }

            @Override
            public boolean isDiscount(String id) {
                var catalog = tariffs.catalog();
                return catalog.ids().stream()
                        .flatMap(tariff -> catalog.versionsOf(tariff).stream())
                        .anyMatch(version -> version.discount(id).isPresent());
            }
        };
    }

    private String idOfTariff(String text) {
        var catalog = tariffs.catalog();
        var name = Headings.plain(text);
        var ids = catalog.allVersions().stream()
                .filter(version -> Stream.of(version.id(), version.name())
                        .map(Headings::plain)
                        .anyMatch(name::equals))
                .map(Tariff::id)
                .distinct()
                .toList();
        return ids.size() == 1 && !catalog.ids().contains(text.toLowerCase(Locale.ROOT)) ? ids.getFirst() : text;
    }

    private boolean exists(SubscriberNumber number) {
        return jdbc.sql("SELECT COUNT(*) FROM subscription WHERE subscriber = ? AND number_until > 0")
                        .param(number.digits())
                        .query(Long.class)
                        .single()
                > 0;
    }

    private List<Holder> holdersOf(String imsi) {
        return jdbc.sql("SELECT subscriber, starts_on FROM subscription WHERE imsi = ? ORDER BY starts_on")
                .param(imsi)
                .query((row, index) ->
                        new Holder(new SubscriberNumber(row.getLong(1)), row.getObject(2, LocalDate.class)))
                .list();
    }
}
