package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.FairUseStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.NumberRange;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.text.Collator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tariff file, as its subscriber reads it. */
final class PriceList {
    private static final int PLACES_NAMED = 3;
    private final MonthStatus status;
    private final Tariff tariff;
    private final TariffWords words;

    PriceList(MonthStatus status) {
        this.status = status;
        tariff = status.tariff();
        words = Viewer.words(tariff);
    }

    /** All but the prices at home, as rows that open their lists. */
    Stream<Component> further() {
        var groups = Stream.<Component>builder();
        if (tariff.services().stream().anyMatch(service -> service != Service.DATA)) {
            groups.add(zones(t("tariff.international"), tariff.international(), ""));
        }
        var roaming = tariff.roaming();
        if (roaming.isOffered()) {
            var dearer = !roaming.dearerZoneWins()
                    ? ""
                    : t(roaming.dearerZoneWinsForSms() ? "tariff.dearer-zone-sms" : "tariff.dearer-zone");
            var fairUse = roaming.fairUse() == null ? "" : t("tariff.fair-use", FairUseStanding.surcharges(status));
            var surcharge = status.terms().euSurcharge();
            groups.add(zones(t("tariff.roaming"), roaming.zones(), (dearer + " " + fairUse).strip()));
            groups.add(zones(
                    t("tariff.data-roaming"),
                    roaming.dataZones(),
                    surcharge == null ? "" : t("control.afterwards.eu-data", words.rate(surcharge.rate()))));
        } else {
            groups.add(Blocks.card(t("nav.roaming"), Blocks.paragraph(t("roaming.none-text", tariff.name()))));
        }
        var more = Stream.<Component>builder();
        if (tariff.services().contains(Service.CALL) || tariff.services().contains(Service.SMS)) {
            more.add(Row.of(t("tariff.numbers")).opening(() -> Sheet.showing(t("tariff.numbers"), numbers())));
        }
        more.add(Row.of(t("tariff.fees")).opening(() -> Sheet.showing(t("tariff.fees"), fees())));
        return groups.add(Row.group(t("tariff.more"), more.build())).build();
    }

    Component home() {
        var card = Blocks.card(t("tariff.home"), Blocks.quiet(t("tariff.home-text")), prices(tariff.home()));
        Optional.ofNullable(tariff.included().throttledKbit())
                .ifPresent(kbit -> card.add(Blocks.quiet(t("control.home-throttles", kbit))));
        if (tariff.included().stops()) {
            card.add(Blocks.quiet(t("tariff.stops")));
        }
        Optional.ofNullable(tariff.limits().slowedKbit())
                .ifPresent(kbit -> card.add(Blocks.quiet(t("tariff.slowed-at-limit", kbit))));
        Optional.ofNullable(tariff.included().credit())
                .ifPresent(credit -> card.add(Blocks.quiet(t("tariff.credit", credit.minutes(), credit.amount()))));
        card.add(Blocks.quiet(t("tariff.free-numbers", String.join(", ", Destinations.emergencyNumbers()))));
        return card;
    }

    private Component zones(String heading, Zones zones, String remark) {
        var group = Row.group(
                heading,
                zones.all().stream()
                        .filter(zone -> zones.anyCountryOf(zone).isPresent()
                                || !zone.networks().isEmpty())
                        .map(zone -> zone(heading, zones, zone)));
        if (!remark.isEmpty()) {
            group.add(Blocks.quiet(remark));
        }
        return group;
    }

    private Component zone(String heading, Zones zones, Zone zone) {
        var first = new TreeMap<>(zone.prices().byItem()).firstEntry();
        var places = places(zones, zone);
        var some = String.join(", ", places.subList(0, Math.min(places.size(), PLACES_NAMED)));
        return Row.of(words.zone(zone))
                .note(
                        zone.takesOthers()
                                ? t("tariff.others")
                                : zone.name() != null ? "" : places.size() > PLACES_NAMED ? some + " …" : some)
                .state(
                        first == null
                                ? t(zone.homeTerms() ? "tariff.like-home-short" : "tariff.no-price")
                                : bare(first.getKey(), first.getValue()))
                .opening(() -> Sheet.showing(
                        heading + ": " + words.zone(zone),
                        zone.homeTerms() ? Blocks.paragraph(t("tariff.like-home")) : prices(zone.prices()),
                        Blocks.quiet(zone.takesOthers() ? t("tariff.all-others") : String.join(", ", places))));
    }

    private static List<String> places(Zones zones, Zone zone) {
        var countries = Country.all().stream()
                .filter(country -> zones.of(country).id().equals(zone.id()))
                .map(Viewer.formats()::country)
                .sorted(Collator.getInstance(Viewer.texts().locale()));
        return Stream.concat(countries, zone.networks().stream()).toList();
    }

    private Component prices(Prices prices) {
        return Blocks.div(
                "facts",
                new TreeMap<>(prices.byItem())
                        .entrySet().stream()
                                .filter(price -> isOffered(price.getKey()))
                                .map(price -> {
                                    boolean stops = price.getKey() == Item.DATA
                                            && tariff.included().stops()
                                            && prices.equals(tariff.home());
                                    var text = stops ? t("tariff.stops-short") : bare(price.getKey(), price.getValue());
                                    boolean apart =
                                            prices.included().contains(price.getKey()) && !prices.equals(tariff.home());
                                    var fact = Blocks.fact(
                                            t("usage.item", price.getKey()),
                                            apart ? t("tariff.included-then", text) : text);
                                    var rate = price.getValue().rate();
                                    if (rate.measure() != Measure.COUNT
                                            && !rate.amount().isZero()) {
                                        fact.add(Blocks.span(
                                                "note",
                                                words.billedIn(
                                                        rate.measure(),
                                                        price.getValue().increment())));
                                    }
                                    return fact;
                                }));
    }

    /** A base may price a service that the tariff does not have. */
    private boolean isOffered(Item item) {
        return tariff.services().contains(item.service());
    }

    private Component numbers() {
        var items = Stream.of(Item.CALL, Item.SMS)
                .filter(item -> item != Item.CALL || tariff.services().contains(Service.CALL))
                .toList();
        return Row.list(tariff.numbers().rows().stream().map(range -> {
            var numbers = range.numbers().stream().map(NumberRange::written).collect(Collectors.joining(", "));
            var name = range.name();
            var row = Row.of(name == null ? numbers : t(name) + ": " + numbers);
            items.forEach(item -> row.note(t("usage.item", item) + ": " + cell(range.prices(), item)));
            return row.plain();
        }));
    }

    private String cell(Prices prices, Item item) {
        var price = prices.of(item);
        if (price == null) {
            return "–";
        }
        var text = bare(item, price)
                + (price.rate().measure() == Measure.TIME
                        ? " (" + words.increment(Measure.TIME, price.increment()) + ")"
                        : "");
        var perCall = price.ceilingPerCall();
        text = perCall == null ? text : t("tariff.or-per-call", text, perCall);
        return prices.included().contains(item) ? t("tariff.included-then", text) : text;
    }

    private String bare(Item item, Price price) {
        if (price.rate().amount().isZero()) {
            return t(price.kind() == Price.Kind.FREE_EVERYWHERE ? "tariff.free-everywhere" : "charges.free");
        }
        var rate = item == Item.CALL && price.rate().measure() == Measure.COUNT
                ? t("tariff.per-call", price.rate().amount())
                : words.price(price);
        return price.kind() == Price.Kind.CEILING ? t("tariff.at-most", rate) : rate;
    }

    private Component fees() {
        var fees = tariff.fees();
        var list = Blocks.div("facts", fee(t("bill.line.activation"), fees.activation()));
        if (!fees.yearly().isZero()) {
            list.add(fee(t("bill.line.yearly-fee"), fees.yearly()));
        }
        tariff.refills()
                .packs()
                .forEach(pack -> list.add(fee(t("bill.line.refill", words.refill(pack)), pack.price())));
        tariff.refills().extras().forEach(pack -> {
            var fact = fee(
                    t(pack.isPass() ? "bill.line.pass" : "bill.line.add-on", words.quota(pack.quota())), pack.price());
            fact.add(Blocks.span("note", words.terms(pack)));
            list.add(fact);
        });
        fees.oneOff()
                .forEach(fee ->
                        list.add(fee(fee.taxable() ? t(fee.name()) : t("tariff.vat-free", fee.name()), fee.amount())));
        tariff.discounts()
                .forEach(discount ->
                        list.add(Blocks.fact(t("bill.line.discount", discount.name()), words.discount(discount))));
        return list;
    }

    private static Div fee(String name, Money amount) {
        return Blocks.fact(
                name, amount.isZero() ? t("charges.free") : Viewer.formats().money(amount));
    }
}
