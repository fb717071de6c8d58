package at.tarifblick.wording;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a charge was for, as a subscriber would say it: by country and kind of number, never by zone or by the number itself.
 *
 * @param called the other country, for a call or message from home
 */
public record ChargeKind(
        Reach reach,
        Service service,
        boolean incoming,
        Country country,
        @Nullable Country called) implements Phrase {
    public static final Comparator<ChargeKind> ORDER = Comparator.comparing(ChargeKind::reach)
            .thenComparing(kind -> kind.country().code())
            .thenComparing(ChargeKind::service)
            .thenComparing(ChargeKind::key);

    public enum Reach {
        HOME,
        SERVICE,
        INTERNATIONAL,
        ROAMING
    }

    public static ChargeKind of(Usage usage) {
        var to = usage.destination();
        var service = usage.service();
        boolean incoming = usage.isIncoming() && service != Service.DATA && service != Service.REPORT;
        if (!incoming && to.isService()) {
            return new ChargeKind(Reach.SERVICE, service, false, Country.HOME, null);
        }
        if (!usage.country().isHome()) {
            return new ChargeKind(Reach.ROAMING, service, incoming, usage.country(), null);
        }
        return !incoming && to.isForeign()
                ? new ChargeKind(Reach.INTERNATIONAL, service, false, Country.HOME, to.country())
                : new ChargeKind(Reach.HOME, service, incoming, Country.HOME, null);
    }

    /** Invoices keep it, to lead to their charges. */
    public String key() {
        return Keywords.of(service) + (incoming ? "-in." : ".") + Keywords.of(reach) + "."
                + Objects.requireNonNullElse(called, country).code();
    }

    @Override
    public String in(Texts texts) {
        var services = texts.of("usage.services", service);
        return texts.of(
                "advice.cause",
                reach,
                incoming ? texts.get("advice.cause.incoming", services) : services,
                reach != Reach.INTERNATIONAL ? country : called == null ? texts.get("advice.cause.satellite") : called);
    }
}
