package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Bars;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Restriction;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Says where a line stands, by the same services as its screens. */
@Component
class Standings {
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Months months;
    private final TariffChanges changes;

    Standings(Subscriptions subscriptions, Customers customers, Months months, TariffChanges changes) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.months = months;
        this.changes = changes;
    }

    /** Of whoever holds the number now. */
    long idOf(Actor actor, String number) {
        return subscriptions.get(actor, Arguments.number(number)).id();
    }

    LineStanding of(Actor actor, long id) {
        return of(actor, id, Texts.in(Language.ENGLISH));
    }

    LineStanding of(Actor actor, long id, Texts texts) {
        var line = subscriptions.get(actor, id);
        var status = months.status(line, months.running());
        var words = new TariffWords(texts, status.tariff());
        return new LineStanding(
                line.number().toString(),
                customers.get(actor, line.customerId()).number(),
                status.month().toString(),
                status.tariff().id(),
                texts.show(status.tariff().name()),
                line.start().toString(),
                Objects.toString(line.contract().end(), null),
                status.isActive(),
                status.balance().bill().total().toString(),
                status.newestRecord().map(Instant::toString).orElse(null),
                AllowanceStanding.all(status).stream()
                        .map(meter -> LineStanding.AllowanceLeft.of(meter, words))
                        .toList(),
                Stream.of(Limit.values())
                        .map(limit -> LineStanding.CostLimit.of(LimitStanding.of(status, limit)))
                        .toList(),
                Bars.active(status).stream().sorted().map(Keywords::of).toList(),
                Restriction.inForce(status).stream()
                        .filter(each -> !each.isBar() && each != Restriction.THROTTLE)
                        .map(Keywords::of)
                        .toList(),
                status.throttledKbit().orElse(null),
                LineStanding.offers(status, texts),
                Packs.open(status).stream()
                        .map(booking -> new LineStanding.BookedPack(
                                booking.pack().id(),
                                booking.from().toString(),
                                booking.until().equals(Instant.MAX)
                                        ? null
                                        : booking.until().toString()))
                        .toList(),
                changes.options(line).stream()
                        .map(change -> new LineStanding.TariffOption(
                                change.target().id(),
                                texts.show(change.target().name()),
                                change.from().toString(),
                                change.cost().toString(),
                                change.possible()))
                        .toList(),
                changes.ordered(line).map(Tariff::id).orElse(null));
    }
}
