package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.ui.Viewer;
import java.time.LocalDate;
import java.util.Optional;

/** Where one invoice stands, as a badge and a short note. Both come from the customer's {@link PaymentPlan}. */
record InvoiceState(Level level, String badge, String note) {
    /** The plan may be absent while nothing is open. */
    static InvoiceState of(Claim claim, Optional<PaymentPlan> plan, LocalDate today) {
        if (!claim.stands()) {
            return fine("invoices.cancelled");
        }
        if (!claim.isOpen() || plan.isEmpty()) {
            return fine(claim.total().cents() <= 0 ? "invoices.nothing-to-pay" : "invoices.paid");
        }
        return plan.get()
                .itemOf(claim.invoice())
                .map(item -> asked(item, today))
                .or(() -> plan.get().underWayFor(claim.invoice()).stream()
                        .findFirst()
                        .map(debit -> debited(debit.day())))
                .orElse(fine("invoices.being-debited"));
    }

    private static InvoiceState asked(PaymentPlan.Item item, LocalDate today) {
        var day = Viewer.formats().day(item.day());
        if (item.way() == PaymentPlan.Way.IN_REVIEW || item.amount().isZero()) {
            return fine("invoices.in-review");
        }
        if (item.way() == PaymentPlan.Way.DEBIT) {
            return debited(item.day());
        }
        return item.day().isBefore(today)
                ? new InvoiceState(Level.NEAR, t("invoices.overdue"), t("invoices.due-since", day))
                : new InvoiceState(Level.FINE, t("invoices.open"), t("invoices.due-by", day));
    }

    private static InvoiceState debited(LocalDate day) {
        return new InvoiceState(
                Level.FINE,
                t("invoices.being-debited"),
                t("invoices.debit-on", Viewer.formats().day(day)));
    }

    private static InvoiceState fine(String key) {
        return new InvoiceState(Level.FINE, t(key), "");
    }
}
