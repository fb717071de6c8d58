package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.Optional;

/** What a tariff costs apart from usage. */
public record Fees(Money monthly, Money activation, Money yearly, List<OneOff> oneOff) {
    public Fees {
        oneOff = List.copyOf(oneOff);
    }

    public record OneOff(String id, Label name, Money amount, boolean taxable) {}

    public Optional<OneOff> oneOff(String id) {
        return oneOff.stream().filter(fee -> fee.id().equals(id)).findFirst();
    }
}
