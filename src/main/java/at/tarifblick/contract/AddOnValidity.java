package at.tarifblick.contract;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps an add-on from counting while the tariff under which it was booked is corrected to one that does not sell it. */
@Component
class AddOnValidity {
    private final EventRows events;
    private final HandOverChains chains;
    private final Tariffs tariffs;
    private final JdbcClient jdbc;

    AddOnValidity(EventRows events, HandOverChains chains, Tariffs tariffs, JdbcClient jdbc) {
        this.events = events;
        this.chains = chains;
        this.tariffs = tariffs;
        this.jdbc = jdbc;
    }

    /** Makes a change that may give past months another tariff, and then looks again at the add-ons of those months. */
    void across(Subscription held, Runnable change) {
        var before = chains.of(held.id()).subscriptions().stream()
                .filter(subscription -> subscription.id() == subscription.lineId())
                .toList();
        change.run();
        var chain = chains.of(held.id());
        before.forEach(line -> review(line, chain.subscription(line.id()).contract()));
    }

    private void review(Subscription before, Contract after) {
        for (var row : events.packsOf(before.id())) {
            var month = BillingTime.month(row.event().at());
            var tariffId = after.tariffIdIn(month);
            if (row.event() instanceof ContractEvent.PackBooked booked
                    && !booked.pack().isPass()
                    && !tariffId.equals(before.contract().tariffIdIn(month))) {
                jdbc.sql("UPDATE contract_event SET not_sold = ? WHERE id = ?")
                        .params(!sells(tariffId, booked.pack()), row.id)
                        .update();
            }
        }
    }

    private boolean sells(String tariffId, Pack addOn) {
        return tariffs.catalog().versionsOf(tariffId).stream()
                .flatMap(version -> version.refills().extras().stream())
                .anyMatch(pack -> pack.id().equals(addOn.id()));
    }
}
