package at.tarifblick.bank;

import at.tarifblick.contract.Mandate;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import fr.marcwrobel.jbanking.calendar.FinancialCalendars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out what the next direct debit file would have, from each customer's payment plan. */
@Component
class NextDebits {
    /** The debits, and how many open invoices each obstacle keeps out. */
    record Draft(List<Debit> debits, Map<DebitPositions.Obstacle, Long> leftOut) {}

    private final DebitStore store;
    private final DebitPositions positions;
    private final AccountStore accounts;
    private final PaymentPlans plans;
    private final Creditor creditor;

    NextDebits(
            DebitStore store, DebitPositions positions, AccountStore accounts, PaymentPlans plans, Creditor creditor) {
        this.store = store;
        this.positions = positions;
        this.accounts = accounts;
        this.plans = plans;
        this.creditor = creditor;
    }

    /** Call it within a transaction. */
    Draft draft(long file) {
        var mandates = creditor.drawsDebits() ? store.mandatesWithOpenInvoices() : List.<Mandate>of();
        if (mandates.isEmpty()) {
            return new Draft(List.of(), Map.of());
        }
        var open = accounts.openClaims().stream().collect(Collectors.groupingBy(Claim::customerId));
        var histories = store.ofCustomers(
                        mandates.stream().map(Mandate::customerId).toList())
                .iterator();
        var files = new HashMap<Long, DebitFile>();
        var debits = new ArrayList<Debit>();
        var leftOut = new EnumMap<DebitPositions.Obstacle, Long>(DebitPositions.Obstacle.class);
        for (var mandate : mandates) {
            var history = histories.next();
            var claims = open.getOrDefault(mandate.customerId(), List.of());
            if (claims.isEmpty()) {
                continue;
            }
            var position = DebitPositions.of(Optional.of(mandate), history);
            var obstacle = positions.obstacleTo(mandate, history);
            if (obstacle.isPresent()) {
                long drawable = plans.toDraw(claims, position).size();
                leftOut.merge(obstacle.get(), drawable, Long::sum);
            } else {
                var amendment = amendment(mandate, history, files);
                var items = plans.toDraw(claims, position).stream()
                        .sorted(Comparator.comparing(PaymentPlan.Item::day))
                        .toList();
                for (var item : items) {
                    boolean announced = new Claim.Announcement(item.amount(), item.day()).equals(toldOf(item.claim()));
                    debits.add(new Debit(
                            item.claim().invoice(),
                            file,
                            item.day(),
                            item.amount(),
                            mandate,
                            amendment,
                            announced,
                            Debit.Course.DRAWN));
                    amendment = Debit.Amendment.NONE;
                }
            }
        }
        return new Draft(debits, leftOut);
    }

    /** Earlier releases announced the due day "or soon after", even where that was no bank day. */
    private static Claim.@Nullable Announcement toldOf(Claim claim) {
        var told = claim.announced();
        return told == null
                ? null
                : new Claim.Announcement(told.amount(), FinancialCalendars.TARGET.nextOrSame(told.day()));
    }

    /** Against the last debit that the debtor's bank has seen, so that each change goes out once. */
    private Debit.Amendment amendment(Mandate mandate, List<Debit> history, Map<Long, DebitFile> files) {
        return DebitPositions.under(mandate, history).reversed().stream()
                .filter(Debit::wasPresented)
                .findFirst()
                .map(last -> {
                    var file = files.computeIfAbsent(
                            last.file(), id -> store.file(id).orElseThrow());
                    return new Debit.Amendment(
                            !last.mandate().iban().equals(mandate.iban()),
                            file.creditor().equals(DebitFile.creditorName(creditor)) ? "" : file.creditor(),
                            file.creditorId().equals(creditor.id()) ? "" : file.creditorId());
                })
                .orElse(Debit.Amendment.NONE);
    }
}
