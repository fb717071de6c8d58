package at.tarifblick.control;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the network was last told about a number, whether or not that has arrived.
 *
 * @param holderId the subscription that it was told for; 0 for none
 * @param kbit the speed of the throttle; 0 where there is none, or an earlier release did not note it
 * @param closedWithoutLine whether the portal has had the number out of service. It then closes it again when its contract is taken back
 * @param month it is looked at again once this month is over
 * @param reviewAt it is also looked at again then
 */
record ProvisionedState(
        SubscriberNumber number,
        long holderId,
        Set<Restriction> restrictions,
        int kbit,
        List<ProvisionedPack> packs,
        boolean closedWithoutLine,
        @Nullable YearMonth month,
        @Nullable Instant reviewAt) {
    /** A number of which the network was told nothing, and that is in service. */
    static ProvisionedState open(SubscriberNumber number) {
        return new ProvisionedState(number, 0, Set.of(), 0, List.of(), false, null, null);
    }

    /** A number that is out of service, and about which nothing else was told. */
    static ProvisionedState closed(SubscriberNumber number) {
        return new ProvisionedState(number, 0, Set.of(Restriction.ALL), 0, List.of(), true, null, null);
    }

    ProvisionedState withPacks(List<ProvisionedPack> told) {
        return new ProvisionedState(number, holderId, restrictions, kbit, told, closedWithoutLine, month, reviewAt);
    }

    ProvisionedState reviewed(@Nullable YearMonth newMonth, @Nullable Instant next) {
        return new ProvisionedState(number, holderId, restrictions, kbit, packs, closedWithoutLine, newMonth, next);
    }
}
