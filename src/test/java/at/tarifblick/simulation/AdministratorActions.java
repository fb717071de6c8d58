package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Totals;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.corrections.Correction;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.Intake;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What is done to the whole installation, or befalls it. */
final class AdministratorActions extends Actions {
    @Action(weight = 0, forAll = true)
    void restarts() {
        world.tell("The portal is restarted.");
        world.portal.restart(Map.of());
    }

    /** For the next few steps. Its orders wait, and are sent again when it is back. */
    @Action(weight = 1, forAll = true)
    void losesTheNetwork() {
        world.tell("The network stops taking orders.");
        world.network.failFor(1 + dice.nextInt(6));
    }

    @Action(weight = 1, forAll = true)
    void sendsAllStatesAgain() {
        if (oneIn(3)) {
            world.tell("The administrator sends the network what it has not confirmed.");
            get(NetworkStates.class).sendAllAgain(ADMINISTRATOR, NetworkStates.Extent.UNCONFIRMED, new Progress());
        }
    }

    /** The index goes by each contract's facts, so mistakes are corrected first. */
    @Action(weight = 1, forAll = true)
    void raisesFeesByTheIndex() {
        var index = get(IndexAdjustments.class);
        index.possibleStarts().stream()
                .findFirst()
                .filter(from -> index.changed(ADMINISTRATOR).isEmpty())
                .ifPresent(from -> {
                    world.households.forEach(each -> each.correct(mistake -> true));
                    var shown = index.previewIncrease(ADMINISTRATOR, from).stream()
                            .map(IndexAdjustments.Group::totals)
                            .reduce(new Totals(0, Money.ZERO), Totals::plus);
                    world.tell("The administrator raises %d fees by the index from %s.".formatted(shown.count(), from));
                    assertThat(index.increase(ADMINISTRATOR, from, shown))
                            .as("the fees raised, against the preview")
                            .isEqualTo(shown.count());
                });
    }

    @Action(weight = 1, forAll = true)
    void withdrawsTheIndexChange() {
        get(IndexAdjustments.class).changed(ADMINISTRATOR).stream().findFirst().ifPresent(from -> {
            world.households.forEach(each -> each.correct(mistake -> true));
            attempt(
                    "The administrator withdraws the index change from %s.".formatted(from),
                    () -> world.desk.correct(new Correction.WithdrawIndexChange(from)));
        });
    }

    @Action(weight = 1, forAll = true)
    void cancelsARun() {
        var month = world.month().minusMonths(1);
        if (oneIn(4)) {
            attempt(
                    "The administrator cancels the run for %s.".formatted(month),
                    () -> world.desk.correct(new Correction.CancelRun(month)));
        }
    }

    /** The months that are not billed follow the file. The billed ones do so once the administrator confirms it. */
    @Action(weight = 1, forAll = true)
    void mendsATariffFile() throws IOException {
        var file = world.portal.tariffsFolder().resolve("sample-pool.yaml");
        var fee = "monthly: %d,99".formatted(dice.nextInt(8, 12));
        world.tell("The file of sample-pool now says \"%s\".".formatted(fee));
        world.portal.publishTariff(
                file.getFileName().toString(), Files.readString(file).replaceFirst("monthly: \\d+,99", fee));
        attempt(
                "The administrator applies it to the billed months.",
                () -> world.desk.correct(new Correction.MendTariff("sample-pool", LocalDate.of(2026, 1, 1))));
    }

    /** A customer file sets a limit, with the effect that its trial has shown. */
    @Action
    void updatesByACustomerFile() {
        var limit = any(List.of("15", "40"));
        if (household.isAlike()) {
            bothTwins(phone -> Optional.of(phone.now())
                    .filter(line -> line.contract().covers(world.today()))
                    .flatMap(line -> deed("get a personal limit of %s by a customer file".formatted(limit), () -> {
                        var file = "customer,name,number,tariff,start,personal_limit\n%s,%s,%s,%s,%s,%s\n"
                                .formatted(
                                        phone.customer().row().customer(),
                                        phone.customer().row().name(),
                                        line.number(),
                                        line.contract().tariffIdIn(world.month()),
                                        line.start(),
                                        limit)
                                .getBytes(StandardCharsets.UTF_8);
                        var delivery = Delivery.customers("update").correcting(true);
                        var trial = get(Intake.class).tryOut(ADMINISTRATOR, delivery, new ByteArrayInputStream(file));
                        assertThat(trial.rejected()).as("the rejected rows").isEmpty();
                        world.desk.assertEffect(
                                "the customer file",
                                trial.effect(),
                                List.of(phone.customer()),
                                () -> get(Intake.class).take(ADMINISTRATOR, delivery, new ByteArrayInputStream(file)));
                    })));
        }
    }

    /** Only what is held for both twins alike may be discarded, as a mistake's correction would rate the rest. */
    @Action
    void worksOffHeldRecords() {
        var held = get(HeldRecords.class);
        if (household.isAlike()) {
            var month = world.month();
            bothTwins(phone -> {
                var ids = get(Months.class).records(phone.status()).entries().stream()
                        .filter(entry ->
                                entry.outcome() == Held.NO_PRICE || entry.outcome() == Held.SERVICE_NOT_OFFERED)
                        .map(entry -> entry.usage().id())
                        .collect(Collectors.toCollection(TreeSet::new));
                return ids.isEmpty()
                        ? Optional.empty()
                        : deed("have their held records %s tried again, and discarded".formatted(ids), () -> {
                            held.retry(ADMINISTRATOR, phone.now().number(), month);
                            held.discard(ADMINISTRATOR, phone.now().number(), month, ids);
                        });
            });
        }
    }

    /** Stating the month that holds anyway must change no bill. */
    @Action(weight = 1)
    void statesTheFirstBilledMonth() {
        var month = oneIn(2) ? Plan.FIRST_MONTH : null;
        bothTwins(phone -> deed(
                "are billed from " + Objects.toString(month, "their start"),
                () -> world.desk.correct(ADMINISTRATOR, phone.id(), new Correction.BilledFrom(month))));
    }
}
