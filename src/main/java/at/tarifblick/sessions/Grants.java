package at.tarifblick.sessions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.RecordKey;
import at.tarifblick.metering.Sessions;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.storage.Together;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/** Answers the network's question whether a use may start or go on, and how far. */
@Service
public class Grants {
    /** A report may still be on its way when its grant ends. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Subscriptions subscriptions;
    private final Months months;
    private final Sessions sessions;
    private final Reservations reservations;
    private final Clock clock;
    private final Duration validity;
    private final Together<Question, Optional<Grant>> together;

    Grants(
            Subscriptions subscriptions,
            Months months,
            Sessions sessions,
            Reservations reservations,
            Transactions transactions,
            Clock clock,
            @Value("${tarifblick.sessions.grant-validity:10m}") Duration validity) {
        if (validity.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new IllegalArgumentException("tarifblick.sessions.grant-validity must be a time such as 10m");
        }
        this.subscriptions = subscriptions;
        this.months = months;
        this.sessions = sessions;
        this.reservations = reservations;
        this.clock = clock;
        this.validity = validity;
        together = new Together<>(
                "grants",
                question -> List.of(question.number()),
                questions -> transactions.get(() -> reserve(questions)));
    }

    /** An emergency call is granted before anything is looked up, so also while the database is away. */
    public Grant forEmergency(long seconds) {
        return new Grant(
                Verdict.ALLOWED,
                seconds,
                false,
                clock.instant().plusSeconds(seconds).plus(validity));
    }

    /** A session's new grant takes the place of its last one. */
    public Grant ask(Actor actor, Question question) {
        actor.requireAdministrator();
        if (Gate.isEmergency(question.use())) {
            return forEmergency(question.units());
        }
        if (question.session() != null) {
            return together.ask(question).orElseThrow(Unavailable::new);
        }
        var status = months.find(subscriptions.get(actor, question.number()), months.running());
        var open = reservations.of(List.of(question.number())).stream()
                .filter(this::isOpen)
                .toList();
        return grant(
                question,
                status.orElse(null),
                open,
                sessions.reported(open.stream().map(Reservation::session).toList()));
    }

    /** Holding the lines keeps their other questions and their reports away, on every node. */
    private List<Optional<Grant>> reserve(List<Question> questions) {
        var numbers = questions.stream().map(Question::number).toList();
        var holders = subscriptions.holdAll(numbers);
        var month = months.running();
        var statuses = months.findAll(
                numbers.stream()
                        .flatMap(number -> Stream.ofNullable(holders.in(number, month)))
                        .toList(),
                month);
        var stored = reservations.of(numbers);
        var reported = sessions.reported(Stream.concat(
                        stored.stream().filter(this::isOpen).map(Reservation::session),
                        questions.stream().map(Grants::sessionOf))
                .collect(Collectors.toSet()));
        var byOpen = stored.stream()
                .collect(Collectors.partitioningBy(
                        reserved -> isOpen(reserved)
                                && !reported.getOrDefault(reserved.session(), Sessions.Reported.NOTHING)
                                        .ended(),
                        Collectors.toCollection(ArrayList::new)));
        var outdated = requireNonNull(byOpen.get(false));
        var granted = new ArrayList<Reservation>();
        var answers = new ArrayList<Optional<Grant>>();
        for (var question : questions) {
            var session = sessionOf(question);
            var open = requireNonNull(byOpen.get(true)).stream()
                    .filter(reserved -> reserved.session().subscriber().equals(question.number()))
                    .toList();
            var grant = Optional.ofNullable(holders.in(question.number(), month))
                    .map(line -> grant(
                            question,
                            statuses.get(line.id()),
                            open.stream()
                                    .filter(reserved -> !reserved.session().equals(session))
                                    .toList(),
                            reported));
            grant.filter(given -> given.units() > 0).ifPresent(given -> {
                open.stream()
                        .filter(reserved -> reserved.session().equals(session))
                        .forEach(outdated::add);
                granted.add(new Reservation(
                        session,
                        question.use(),
                        unitsOf(question.use(), reported.get(session)) + given.units(),
                        given.validUntil().plus(GRACE)));
            });
            answers.add(grant);
        }
        reservations.replace(outdated, granted);
        return answers;
    }

    private Grant grant(
            Question question,
            @Nullable MonthStatus status,
            List<Reservation> open,
            Map<RecordKey, Sessions.Reported> reported) {
        var use = question.use();
        var refusal = status == null ? Optional.of(Verdict.CONTRACT_INACTIVE) : Gate.barred(status, use);
        if (status == null || refusal.isPresent()) {
            return new Grant(refusal.orElseThrow(), 0, true, clock.instant());
        }
        var others = new ArrayList<Usage>();
        for (var reserved : open) {
            var soFar = reported.getOrDefault(reserved.session(), Sessions.Reported.NOTHING);
            long units = unitsOf(reserved.use(), soFar);
            if (!soFar.ended() && units < reserved.upTo()) {
                others.add(new Headroom.Going(reserved.use(), units).using(reserved.upTo() - units, status.present()));
            }
        }
        var room =
                new Headroom(status, new Headroom.Going(use, unitsOf(use, reported.get(sessionOf(question)))), others);
        var verdict = room.verdictOn(1);
        if (!verdict.isAllowed()) {
            return new Grant(verdict, 0, true, clock.instant());
        }
        long units = room.upTo(question.units());
        return new Grant(verdict, units, room.endsAt(units), validUntil(status, use, units));
    }

    /** A call is priced as of its start. Data is priced as of its report, which must come before the terms change. */
    private Instant validUntil(MonthStatus status, Use use, long units) {
        var now = clock.instant();
        if (use.service().measure() == Measure.TIME) {
            return now.plusSeconds(units).plus(validity);
        }
        var terms = status.terms();
        var changes = Stream.of(
                        Stream.of(BillingTime.startOf(terms.lastDay().plusDays(1))),
                        terms.contract().events().stream().map(ContractEvent::at),
                        terms.bookings().stream().map(Booking::until))
                .flatMap(instants -> instants);
        var latest = changes.filter(status.present()::isBefore)
                .map(change -> change.minusSeconds(1))
                .reduce(now.plus(validity), BinaryOperator.minBy(Comparator.naturalOrder()));
        return latest.isBefore(now) ? now : latest;
    }

    private boolean isOpen(Reservation reserved) {
        return reserved.expires().isAfter(clock.instant());
    }

    private static RecordKey sessionOf(Question question) {
        return new RecordKey(question.number(), requireNonNullElse(question.session(), ""));
    }

    private static long unitsOf(Use use, Sessions.@Nullable Reported reported) {
        return reported == null
                ? 0
                : reported.quantity() / (use.service().measure() == Measure.VOLUME ? Volume.BYTE : 1);
    }
}
