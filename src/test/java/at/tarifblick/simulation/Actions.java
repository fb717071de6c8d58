package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Line;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** What a group of {@link Action}s works with: the world, the step's household, and the step's dice. */
abstract class Actions {
    static final Actor AGENT = World.AGENT;
    static final Actor ADMINISTRATOR = World.ADMINISTRATOR;

    /** A month is erased once its invoice is paid and beyond dispute, which is at another time for each twin. */
    private static final Optional<String> ERASED = Optional.of("month-erased");

    /** What one twin is about to do. The words name all that was shown, such as the price. */
    record Deed(String words, Runnable work) {}

    World world;
    Household household;
    Random dice;

    final void enter(World entered, Household concerned, Random own) {
        world = entered;
        household = concerned;
        dice = own;
    }

    final <T> T get(Class<T> service) {
        return world.get(service);
    }

    /** One of the household's lines. One that is in service is preferred. */
    final Twins<Phone> anyLine() {
        var running = household.lines.stream()
                .filter(line -> line.careful().now().contract().covers(world.today()))
                .toList();
        return any(running.isEmpty() || oneIn(10) ? household.lines : running);
    }

    final Line anyTwin() {
        return any(household.customers.both());
    }

    final Actor anyStaff() {
        return oneIn(3) ? ADMINISTRATOR : AGENT;
    }

    final <T> T any(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    final boolean oneIn(int times) {
        return dice.nextInt(times) == 0;
    }

    /** A choice that falls the same way for both twins, if they have the same to choose from. */
    final Chooser chooser() {
        return new Chooser(dice.nextInt(Integer.MAX_VALUE));
    }

    record Chooser(int throwOfDice) {
        <T> Optional<T> among(List<T> choices) {
            return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(throwOfDice % choices.size()));
        }
    }

    static Optional<Deed> deed(String words, Runnable work) {
        return Optional.of(new Deed(words, work));
    }

    final void bothTwins(Function<Phone, Optional<Deed>> choice) {
        bothTwins(anyLine(), choice);
    }

    /**
     * Both do it, or neither. They must be shown and answered the same, unless a mistake or a debt sets them apart. Returns whether it
     * was done.
     */
    final boolean bothTwins(Twins<Phone> line, Function<Phone, Optional<Deed>> choice) {
        boolean alike = household.isAlike()
                && line.careful().now().suspended() == line.unlucky().now().suspended();
        var deeds = line.map(choice);
        var words = deeds.map(deed -> deed.map(Deed::words));
        if (alike) {
            assertThat(words.unlucky())
                    .as("what the unlucky twin of %s is offered, against the careful one", household.name)
                    .isEqualTo(words.careful());
        }
        if (words.careful().isEmpty() || !words.careful().equals(words.unlucky())) {
            return false;
        }
        world.tell("Both of %s (%s, %s): %s."
                .formatted(
                        household.name,
                        line.careful(),
                        line.unlucky(),
                        words.careful().get()));
        var refusal = refusalOf(deeds.unlucky().orElseThrow().work());
        if (refusal.isPresent() && (!alike || refusal.equals(ERASED))) {
            return false;
        }
        var carefulRefusal = refusalOf(deeds.careful().orElseThrow().work());
        if (alike && !carefulRefusal.equals(ERASED)) {
            assertThat(carefulRefusal)
                    .as("the refusal of the careful twin, against the unlucky one's")
                    .isEqualTo(refusal);
        }
        household.parted |= !carefulRefusal.equals(refusal);
        return refusal.isEmpty();
    }

    /** Returns whether it was done. A refusal goes into the story. */
    final boolean attempt(String sentence, Runnable work) {
        world.tell(sentence);
        return refusalOf(work).isEmpty();
    }

    private Optional<String> refusalOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (Refused refused) {
            world.tell("Refused: " + refused.getMessage());
            return Optional.of(refused.key());
        }
    }

    /** Adds the line, and tells the model of the network whether its number is in service already. */
    final Line enrol(CustomerRow row, Function<CustomerRow, Enrolment.Enrolled> way) {
        world.network.find(row.number(), row.start().isBefore(world.today()));
        long id = way.apply(row).subscriptionId();
        return new Line(
                world.portal, id, get(Subscriptions.class).get(Actor.SYSTEM, id).customerId(), row);
    }

    /** Letters go by post, as nobody has an e-mail address at first. */
    final CustomerRow row(String customer, String tariff, LocalDate start) {
        return new CustomerRow(
                customer,
                "Sample " + customer,
                "",
                "Beispielgasse 1",
                "4020",
                "Linz",
                world.newNumber(household),
                tariff,
                start,
                null);
    }

    /** A further line of a customer, whose contact data stays as it is. */
    final CustomerRow sibling(Line customer, String tariff, LocalDate start) {
        return new CustomerRow(
                customer.row().customer(),
                customer.row().name(),
                "",
                "",
                "",
                "",
                world.newNumber(household),
                tariff,
                start,
                null);
    }

    final List<String> tariffs() {
        return get(Tariffs.class).catalog().ids().stream().sorted().toList();
    }
}
