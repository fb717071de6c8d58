package at.tarifblick.contract;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.usage.Country;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What an event's own columns do not hold. It is stored as JSON, so fields may be added, never renamed or removed. */
record EventDetail(
        @Nullable Label name,
        List<String> in,
        List<String> to,
        @Nullable Integer hours,
        @Nullable Integer most,
        @Nullable Long beganMillis) {
    static EventDetail of(Pack pack) {
        var quota = pack.quota();
        return new EventDetail(
                quota.name(), codes(quota.scope().in()), codes(quota.scope().to()), pack.hours(), null, null);
    }

    static EventDetail most(int most) {
        return new EventDetail(null, List.of(), List.of(), null, most, null);
    }

    static EventDetail began(Instant began) {
        return new EventDetail(null, List.of(), List.of(), null, null, began.toEpochMilli());
    }

    static EventDetail read(String json) {
        return JsonMapper.shared().readValue(json, EventDetail.class);
    }

    String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    Scope scope() {
        return new Scope(countries(in), countries(to));
    }

    private static List<String> codes(Set<Country> countries) {
        return countries.stream().map(Country::code).sorted().toList();
    }

    private static Set<Country> countries(List<String> codes) {
        return codes.stream().map(Country::new).collect(Collectors.toSet());
    }
}
