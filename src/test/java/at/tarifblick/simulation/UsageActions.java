package at.tarifblick.simulation;

import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.sessions.Grants;
import at.tarifblick.sessions.Question;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Phones are used as far as the network lets them, and their records come at once, late or twice. */
final class UsageActions extends Actions {
    private static final List<Uses> CALLS_AND_MESSAGES = List.of(
            Uses.call(Uses.MOBILE, 59_000),
            Uses.call(Uses.MOBILE, 95),
            Uses.call("+4930123456", 610),
            Uses.call("+12125550100", 130),
            Uses.call(Uses.MOBILE, 200).in("CH"),
            Uses.call(Uses.MOBILE, 200).in("CH").incoming(),
            Uses.sms(Uses.MOBILE),
            Uses.sms("+4915112345678"));

    @Action(weight = 30)
    void usesThePhone() {
        var line = anyLine();
        var records = Stream.generate(() -> anyUse(line))
                .limit(1 + dice.nextInt(4))
                .filter(use -> isLetThrough(line, use))
                .map(use -> use.at(world.now().minusSeconds(1 + dice.nextInt(500)), world.newRecordId()))
                .toList();
        report(line, records, "");
    }

    /** What it used some weeks ago, perhaps in a month that is billed already. */
    @Action(weight = 8)
    void reportsLate() {
        var line = anyLine();
        var start = world.now().minus(Duration.ofHours(1 + dice.nextInt(40 * 24)));
        var day = BillingTime.day(start);
        if (!day.isBefore(Plan.FIRST_MONTH.atDay(1))
                && line.careful().now().contract().covers(day)) {
            report(line, List.of(anyUse(line).at(start, world.newRecordId())), " late");
        }
    }

    @Action(weight = 3)
    void reportsTwice() {
        var line = anyLine();
        var use = anyUse(line);
        if (isLetThrough(line, use)) {
            var records = List.of(use.at(world.now().minusSeconds(30), world.newRecordId()));
            report(line, records, "");
            world.desk.assertEffect(
                    "a repeated file", Money.ZERO, household.customers.both(), () -> report(line, records, " again"));
        }
    }

    /** It asks for a quota, uses all of it, and reports that in two pieces, perhaps the last one first. */
    @Action(weight = 5)
    void runsASession() {
        var line = anyLine();
        var wanted = data(line);
        var id = world.newRecordId();
        var use = Use.data(new Country(wanted.country()), 1);
        if (isLetThrough(line, wanted) && household.isAlike()) {
            long bytes = line.both().stream()
                    .mapToLong(phone -> get(Grants.class)
                            .ask(Actor.SYSTEM, new Question(phone.now().number(), use, id, wanted.bytes()))
                            .units())
                    .min()
                    .orElseThrow();
            var start = world.now().minusSeconds(300);
            var pieces = List.of(
                    session(wanted, 100, bytes / 2).at(start, id).running(),
                    session(wanted, 200, bytes).at(start, id));
            (oneIn(2) ? pieces : pieces.reversed())
                    .forEach(piece -> report(line, List.of(piece), " as a piece of a session"));
        }
    }

    private static Uses session(Uses use, long seconds, long bytes) {
        return new Uses(use.service(), use.direction(), use.number(), use.country(), seconds, bytes, use.price());
    }

    private Uses anyUse(Twins<Phone> line) {
        return household.livesAbroad() || dice.nextInt(3) > 0 ? data(line) : any(CALLS_AND_MESSAGES);
    }

    /** Often enough to use the tariff's volume up. */
    private Uses data(Twins<Phone> line) {
        var status = line.careful().status();
        long included = Math.min(60_000, status.terms().own(Allowance.DATA) / Volume.MB);
        var much = Uses.megabytes(1 + dice.nextLong(Math.max(1, included)));
        boolean hasPass = status.terms().bookings().stream()
                .anyMatch(booking -> booking.pack().isPass() && booking.holdsAt(world.now()));
        if (hasPass ? !oneIn(3) : oneIn(8)) {
            return Uses.megabytes(1 + dice.nextInt(hasPass ? 1200 : 6)).in("CH");
        }
        return household.livesAbroad() || oneIn(10) ? much.in("IT") : much;
    }

    private boolean isLetThrough(Twins<Phone> line, Uses use) {
        return line.both().stream()
                .allMatch(phone -> world.network.lets(phone.numberIn(world.month()), use.at(world.now(), "")));
    }

    private void report(Twins<Phone> line, List<Usage> records, String how) {
        if (!records.isEmpty()) {
            world.tell("Both of %s (%s, %s) use %s, reported%s."
                    .formatted(
                            household.name,
                            line.careful(),
                            line.unlucky(),
                            UsageFiles.said(records),
                            how.isEmpty() ? " at once" : how));
            UsageFiles.send(world, line.both(), records, false);
        }
    }
}
