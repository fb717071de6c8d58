package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.notice.Message;
import at.tarifblick.notice.Message.Topic;
import at.tarifblick.notice.Message.Urgency;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The notices that a month's state calls for. It looks at the state, not at the step that led there, so a record that
 * jumps over 80 % gives the stop, and a replay gives nothing new. An occasion names the amount that ran out, which is
 * what brings a notice again after a refill or a raised limit.
 */
final class Thresholds {
    private static final int USUAL_LEVEL = 80;

    private final MonthStatus status;
    private final List<Message> due = new ArrayList<>();

    private Thresholds(MonthStatus status) {
        this.status = status;
    }

    static List<Message> due(MonthStatus status) {
        var thresholds = new Thresholds(status);
        if (status.sums().rated() > 0) {
            AllowanceStanding.all(status).forEach(thresholds::allowance);
            thresholds.automaticRefills();
            Stream.of(Limit.values())
                    .map(limit -> LimitStanding.of(status, limit))
                    .forEach(thresholds::limit);
        }
        return thresholds.due;
    }

    private void allowance(AllowanceStanding standing) {
        var allowance = standing.allowance();
        var topic = allowance == Allowance.EU_DATA ? Topic.ROAMING : Topic.OVERVIEW;
        var name = Phrase.under(status.tariff(), words -> words.name(standing.stock()));
        var whole = quantity(allowance, standing.granted());
        var until = standing.until();
        var id = occasionOf(standing);
        var wishes = status.subscription().wishes();
        if (standing.standing().autoRefill() != null || standing.isUnlimited()) {
            return;
        }
        var throttledKbit = status.tariff().included().throttledKbit();
        if (standing.level() == Level.REACHED && standing.used() > 0) {
            var occasion = id + ":used-up:" + standing.granted();
            due.add(
                    standing.stock().id().equals(Allowance.DATA.id()) && throttledKbit != null
                            ? message(occasion, topic, Urgency.STOP, "throttled", whole, throttledKbit, until)
                            : message(
                                            occasion,
                                            topic,
                                            Urgency.STOP,
                                            "used-up",
                                            name,
                                            whole,
                                            until,
                                            standing.afterwards(status))
                                    .adding(nextStep(standing)));
        } else if (!wasToppedUp(standing)) {
            wishes.levelAt(standing.used(), standing.granted())
                    .ifPresent(level -> due.add(message(
                                    id + (level == USUAL_LEVEL ? ":near" : ":near:" + level),
                                    topic,
                                    Urgency.WARNING,
                                    "near",
                                    name,
                                    quantity(allowance, standing.usable()),
                                    until,
                                    standing.afterwards(status),
                                    level)
                            .adding(nextStep(standing))
                            .sent(wishes.byMail(), wishes.byText())));
        }
        standing.started()
                .ifPresent(started -> due.add(message(
                        "started:" + started.size(),
                        topic,
                        Urgency.WARNING,
                        "started",
                        quantity(allowance, started.size()),
                        quantity(allowance, started.left()),
                        until,
                        standing.afterwards(status))));
        var offers = standing.stock().scope().isGeneral() ? RefillOffer.of(status, allowance) : List.<RefillOffer>of();
        if (!offers.isEmpty()) {
            var packs = Phrase.under(
                    status.tariff(),
                    words -> offers.stream()
                            .map(offer -> words.texts()
                                    .get(
                                            "control.pack-for",
                                            words.refill(offer.refill()),
                                            offer.refill().price()))
                            .collect(Collectors.joining(", ")));
            due.add(message(allowance + ":offer", Topic.REFILLS, Urgency.INFORMATION, "offer", name, packs, until)
                    .sent(wishes.byMail(), wishes.byText()));
        }
    }

    /** Each pass has notices of its own. */
    private static String occasionOf(AllowanceStanding standing) {
        var shares = standing.standing().shares();
        return standing.stock().scope().isGeneral() || shares.isEmpty()
                ? standing.allowance().name()
                : shares.getLast().bucket().id();
    }

    /** Whoever booked a refill knows that it was running low. The EU limit rises with data refills bought for home. */
    private boolean wasToppedUp(AllowanceStanding standing) {
        return standing.stock().scope().isGeneral()
                && (RefillOffer.booked(status, standing.allowance()) > 0
                        || status.balance().bookedAutomatically().stream()
                                .anyMatch(refill -> refill.allowance() == standing.allowance())
                        || status.terms().events(ContractEvent.PackBooked.class).stream()
                                .anyMatch(booked -> booked.pack().quota().allowance() == standing.allowance()
                                        && booked.pack().quota().scope().isGeneral()));
    }

    private Phrase nextStep(AllowanceStanding standing) {
        boolean more = standing.canBeToppedUp(status);
        if (!more
                && standing.stock().isDataAtHome()
                && status.tariff().included().stops()) {
            return texts -> "";
        }
        return Phrase.of(more ? "notice.next.refill" : "notice.next.limit");
    }

    /** Each booking is told once. */
    private void automaticRefills() {
        var counts = new EnumMap<Allowance, Integer>(Allowance.class);
        var until = status.terms().lastDay();
        for (var refill : status.balance().bookedAutomatically()) {
            var occasion = refill.allowance() + ":automatic:" + counts.merge(refill.allowance(), 1, Integer::sum);
            due.add(message(
                    occasion,
                    Topic.REFILLS,
                    Urgency.INFORMATION,
                    "automatic",
                    Phrase.under(status.tariff(), words -> words.refill(refill)),
                    refill.price(),
                    until));
        }
    }

    private void limit(LimitStanding standing) {
        var limit = standing.limit();
        var amount = standing.amount();
        var name = Phrase.of("usage.limit", limit);
        var spent = standing.spent().payable();
        boolean anythingCost = !standing.spent().isZero()
                || (limit == Limit.DATA_ABROAD
                        && !status.balance().tally().waived().isZero());
        if (amount != null && anythingCost && standing.stops(status)) {
            var slowedKbit = limit == Limit.PERSONAL ? status.tariff().limits().slowedKbit() : null;
            long refilled = limit == Limit.DATA_HOME ? RefillOffer.booked(status, Allowance.DATA) : 0;
            due.add(message(
                            limit + ":reached:" + amount + ":" + refilled,
                            Topic.COST_CONTROL,
                            Urgency.STOP,
                            "limit-reached",
                            name,
                            amount,
                            spent)
                    .adding(texts -> texts.of("notice.stop", limit, standing.furtherUse(status)))
                    .adding(texts -> slowedKbit == null ? "" : texts.get("notice.stop.slowed", slowedKbit)));
        } else if (amount != null && standing.level() == Level.NEAR) {
            due.add(message(
                    limit + ":near:" + amount, Topic.COST_CONTROL, Urgency.WARNING, "limit-near", name, amount, spent));
        } else if (limit == Limit.DATA_HOME
                && standing.level() == Level.FINE
                && spent.compareTo(homeWarning()) >= 0
                && (amount != null || standing.nextMonth() == null)) {
            due.add(message(limit + ":half", Topic.COST_CONTROL, Urgency.WARNING, "home-data-cost", spent));
        }
    }

    private Money homeWarning() {
        return status.tariff().limits().homeWarning();
    }

    private Phrase quantity(Allowance allowance, long quantity) {
        return Phrase.under(status.tariff(), words -> words.rough(allowance, quantity));
    }

    private Message message(String occasion, Topic topic, Urgency urgency, String key, Object... values) {
        return Message.of(status.month() + ":" + occasion, topic, urgency, key, values);
    }
}
