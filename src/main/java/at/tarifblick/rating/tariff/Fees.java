package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a tariff costs apart from usage. */
public record Fees(
        Money monthly,
        Money activation,
        Money yearly,
        List<OneOff> oneOff,
        @Nullable FirstMonths firstMonths) {
    public Fees {
        oneOff = List.copyOf(oneOff);
    }

    public Fees(Money monthly, Money activation, Money yearly, List<OneOff> oneOff) {
        this(monthly, activation, yearly, oneOff, null);
    }

    /** Another monthly fee for a contract's first months, that of its start included. */
    public record FirstMonths(int months, Money monthly) {}

    public record OneOff(String id, Label name, Money amount, boolean taxable) {}

    public Optional<OneOff> oneOff(String id) {
        return oneOff.stream().filter(fee -> fee.id().equals(id)).findFirst();
    }
}
