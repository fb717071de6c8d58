package at.tarifblick.catalog;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a tariff includes, and what it sells on top: refills, add-ons and passes. */
final class Quotas {
    private static final List<String> UNITS = List.of("minutes", "sms", "minutes-or-sms", "data", "data-mb");
    private static final Set<String> RESERVED =
            Stream.of(Allowance.values()).map(Allowance::id).collect(Collectors.toSet());

    private final Reading in;
    private final Values.Once ids = new Values.Once();

    Quotas(Reading in) {
        this.in = in;
    }

    Included included(YamlValue value) {
        var included = section(value, "further", "carry-over", "then-kbit", "then-stop", "unused-minutes-credit");
        var quotas = new ArrayList<>(general(included));
        if (included.find("minutes-or-sms").isPresent()
                && (included.find("minutes").isPresent() || included.find("sms").isPresent())) {
            in.faults()
                    .add(included.get("minutes-or-sms")
                            .fault("a pool takes the place of minutes and sms; list others under further"));
        }
        var data = quotas.stream()
                .filter(quota -> quota.allowance() == Allowance.DATA && !quota.isUnlimited())
                .findFirst();
        quotas.addAll(in.list(included, "further", item -> {
            var row = section(item, "id", "name", "in", "to");
            if (row.find("in").isEmpty() && row.find("to").isEmpty()) {
                in.faults().add(row.fault("further units need \"in\" or \"to\", to say where they count"));
            }
            return named(row);
        }));
        // A faulty one stands in as given, or the price of data would be reported as missing too.
        var kbit = included.optional("then-kbit", given -> in.required(included, "then-kbit", Quotas::speed, 1));
        boolean stops = included.find("then-stop").isPresent()
                && in.required(included, "then-stop", YamlValue::flag, kbit == null);
        if (stops && kbit != null) {
            in.faults()
                    .add(included.get("then-stop")
                            .fault("data either stops or is slowed down; remove then-stop or then-kbit"));
        }
        return new Included(
                quotas,
                kbit,
                in.optional(included, "unused-minutes-credit", this::credit),
                stops,
                in.find(included, "carry-over", cap -> carryOver(cap, data)).orElse(0L));
    }

    static int speed(YamlValue value) {
        return value.as(Notation::kilobits);
    }

    private long carryOver(YamlValue cap, Optional<Quota> data) {
        long volume = data.orElseThrow(() -> cap.fault("only a limited data volume can be carried over"))
                .units();
        var times = Notation.plain(cap.text()).replace("twice", "2 x").replaceFirst(" (the )?volume$", "");
        return times.matches("[1-9]\\d? ?[x×]")
                ? volume * Long.parseLong(times.replaceAll("\\D", ""))
                : cap.as(in.notation()::megabytes);
    }

    private Included.UnusedMinutesCredit credit(YamlValue value) {
        var credit = in.section(value, "per-minutes", "credit");
        return new Included.UnusedMinutesCredit(in.positive(credit, "per-minutes"), in.money(credit, "credit"));
    }

    RefillTerms onTop(Section tariff, Included included, boolean raiseEuLimit) {
        var refills = in.find(tariff, "refills", value -> in.section(value, "offered-from-percent", "packs"));
        int percent = refills.map(found ->
                        in.required(found, "offered-from-percent", value -> value.as(Notation::wholePercent), 100))
                .orElse(100);
        var packs = refills.map(found -> in.required(
                        found, "packs", list -> in.list(list, item -> refill(item, included)), List.<Refill>of()))
                .orElse(List.of());
        var extras = new ArrayList<>(in.list(tariff, "add-ons", item -> {
            var row = section(item, "id", "name", "in", "to", "monthly");
            var monthly = in.money(row, "monthly");
            return new Pack(named(row), monthly, null);
        }));
        extras.addAll(in.list(tariff, "passes", item -> {
            var row = section(item, "id", "name", "in", "to", "price", "hours", "days");
            var price = in.money(row, "price");
            int hours = in.faults().attempt(() -> hours(row)).orElse(1);
            return new Pack(named(row), price, hours);
        }));
        return new RefillTerms(percent, packs, extras, raiseEuLimit);
    }

    private static int hours(Section pass) {
        if (pass.find("hours").isPresent() == pass.find("days").isPresent()) {
            throw pass.fault("a pass lasts either \"hours\" or \"days\"");
        }
        long hours = pass.find("days").map(days -> 24L * days.positiveCount()).orElseGet(() ->
                (long) pass.get("hours").positiveCount());
        if (hours > 24 * 366) {
            throw pass.fault("a pass lasts at most a year");
        }
        return (int) hours;
    }

    private Refill refill(YamlValue item, Included included) {
        var pack = section(item, "id", "price");
        var id = in.required(pack, "id", ids::id, "");
        var price = in.money(pack, "price");
        var units = general(pack);
        if (units.size() != 1
                || units.getFirst().isUnlimited()
                || !limits(included, units.getFirst().allowance())) {
            throw pack.fault(
                    "a pack has exactly one of minutes, sms, minutes-or-sms or data, of a kind that the tariff includes and limits");
        }
        return new Refill(id, units.getFirst().allowance(), units.getFirst().units(), price);
    }

    /** Not by {@link Included#units}: a faulty file may have one kind twice. */
    private static boolean limits(Included included, Allowance kind) {
        return included.quotas().stream()
                .anyMatch(quota -> quota.allowance() == kind && quota.scope().isGeneral() && !quota.isUnlimited());
    }

    private Quota named(Section row) {
        var id = in.required(
                row,
                "id",
                value -> {
                    if (RESERVED.contains(value.text()) || value.is("carried-over") || value.is("started")) {
                        throw value.fault("the id " + value.text() + " is the package's own; choose another");
                    }
                    return ids.id(value);
                },
                "");
        var scope = new Scope(countries(row, "in"), countries(row, "to"));
        var name = row.find("in").isEmpty() && row.find("to").isEmpty()
                ? in.optional(row, "name", Values::label)
                : in.name(row);
        if (name != null && Math.max(name.german().length(), name.english().length()) > 100) {
            in.faults().add(row.get("name").fault("a name has at most 100 characters"));
        }
        var units = general(row);
        if (units.size() != 1) {
            throw row.fault("expected exactly one of minutes, sms, minutes-or-sms or data");
        }
        if (units.getFirst().allowance() == Allowance.DATA && !scope.to().isEmpty()) {
            throw row.get("to").fault("data goes to no number; say with \"in\" where it counts");
        }
        return new Quota(
                id, name, units.getFirst().allowance(), units.getFirst().units(), scope);
    }

    private Set<Country> countries(Section row, String key) {
        return in.find(row, key, value -> {
                    if (value instanceof YamlValue.Sequence list && list.items().isEmpty()) {
                        throw value.fault("name at least one country");
                    }
                    return Set.copyOf(in.countries(value, Set.of(), (country, code) -> {}));
                })
                .orElse(Set.of());
    }

    private List<Quota> general(Section section) {
        if (section.find("data").isPresent() && section.find("data-mb").isPresent()) {
            in.faults()
                    .add(
                            section.get("data")
                                    .fault(
                                            "the volume stands twice; remove data-mb, or write \"data-mb: drop\" if it is the base's"));
        }
        return UNITS.stream()
                .filter(key -> section.find(key).isPresent())
                .filter(key -> !key.equals("data-mb") || section.find("data").isEmpty())
                .map(key -> Quota.general(
                        Keywords.all(Allowance.class).getOrDefault(key, Allowance.DATA),
                        in.required(section, key, value -> units(key, value), 1L)))
                .toList();
    }

    private long units(String key, YamlValue value) {
        if (Notation.isUnlimited(value.text())) {
            return Quota.UNLIMITED;
        }
        long units = key.equals("data") ? value.as(in.notation()::megabytes) : value.as(Notation::count);
        if (units == 0) {
            throw value.fault("expected a number above 0");
        }
        return units;
    }

    private Section section(YamlValue value, String... furtherKeys) {
        return in.section(
                value, Stream.concat(UNITS.stream(), Stream.of(furtherKeys)).toArray(String[]::new));
    }
}
