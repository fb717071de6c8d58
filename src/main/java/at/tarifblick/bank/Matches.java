package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Search;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Says which debit or invoices a payment is for, and only where that is certain. */
@Component
class Matches {
    private static final int WEEKS_TO_RETURN = 9;

    private final Search search;
    private final DebitStore debits;
    private final AccountStore accounts;
    private final Mandates mandates;
    private final Customers customers;

    Matches(DebitStore debits, AccountStore accounts, Mandates mandates, Customers customers, Search search) {
        this.search = search;
        this.debits = debits;
        this.accounts = accounts;
        this.mandates = mandates;
        this.customers = customers;
    }

    /** By its end-to-end id or, for a return without one, by its mandate. */
    Optional<Debit> debitOf(Booking booking) {
        var endToEnd = Debit.END_TO_END.matcher(booking.references().endToEnd());
        if (endToEnd.matches()) {
            return debits.of(Long.parseLong(endToEnd.group("invoice")))
                    .filter(debit -> debit.endToEnd().equals(endToEnd.group()));
        }
        if (booking.isCredit()
                || booking.references().mandate().isEmpty()
                || !booking.references().endToEnd().isEmpty()) {
            return Optional.empty();
        }
        var named = InvoiceNumbers.printedIn(booking.text());
        var left = debits.under(List.of(booking.references().mandate())).getFirst().stream()
                .filter(debit -> named.isEmpty() || named.contains(debit.invoice()))
                .filter(debit -> debit.amount().equals(booking.instructed().negated()))
                .toList();
        if (left.size() > 1) {
            left = left.stream()
                    .filter(debit -> !debit.collectOn().isAfter(booking.day())
                            && debit.collectOn().plusWeeks(WEEKS_TO_RETURN).isAfter(booking.day()))
                    .toList();
        }
        return left.size() == 1 ? Optional.of(left.getFirst()) : Optional.empty();
    }

    /** The debits of our batch, if the credit is their sum. */
    List<Debit> batchOf(Booking booking) {
        var batch = Debit.BATCH.matcher(booking.references().batch());
        if (!batch.matches()
                || !booking.isCredit()
                || !booking.isInEuros()
                || !booking.references().endToEnd().isEmpty()) {
            return List.of();
        }
        var all = debits.inFile(Long.parseLong(batch.group("file"))).stream()
                .filter(debit -> debit.batch().equals(batch.group()))
                .toList();
        return all.stream().map(Debit::amount).reduce(Money.ZERO, Money::plus).equals(booking.amount())
                ? all
                : List.of();
    }

    /**
     * The invoices of one customer. A number as it is printed is enough, unless the money comes from another customer's account, or is another amount in their name.
     * A shortened one also needs the invoice's amount, and the customer's account or name.
     */
    List<Claim> invoicesOf(Booking transfer) {
        var owners = mandates.withIban(transfer.party().iban()).stream()
                .map(Mandate::customerId)
                .collect(Collectors.toSet());
        var named = claims(InvoiceNumbers.printedIn(transfer.words()));
        if (named.isEmpty()) {
            named = claims(InvoiceNumbers.anyIn(transfer.text())).stream()
                    .filter(claim -> fits(claim, transfer))
                    .filter(claim -> owners.contains(claim.customerId()) || isNamedAlike(claim, transfer))
                    .toList();
        }
        var payers = named.stream().map(Claim::customerId).collect(Collectors.toSet());
        return payers.size() == 1
                        && (owners.isEmpty() ? !isAnothersName(named.getFirst(), transfer) : owners.containsAll(payers))
                ? named
                : List.of();
    }

    private static boolean fits(Claim claim, Booking transfer) {
        return claim.total().equals(transfer.amount())
                || claim.total().minus(claim.setOff()).equals(transfer.amount());
    }

    private boolean isAnothersName(Claim claim, Booking transfer) {
        return !fits(claim, transfer)
                && !isNamedAlike(claim, transfer)
                && search.find(Actor.SYSTEM, transfer.party().name(), 0).items().stream()
                        .anyMatch(hit -> wordsOf(hit.customer().contact().name())
                                .equals(wordsOf(transfer.party().name())));
    }

    List<Claim> claims(List<Long> numbers) {
        return numbers.stream()
                .sorted()
                .flatMap(number -> accounts.claim(number).stream())
                .toList();
    }

    private boolean isNamedAlike(Claim claim, Booking transfer) {
        var customer = wordsOf(
                customers.get(Actor.SYSTEM, claim.customerId()).contact().name());
        return !customer.isEmpty() && wordsOf(transfer.party().name()).containsAll(customer);
    }

    private static Set<String> wordsOf(String name) {
        var plain = name.toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return Stream.of(plain.split("\\P{L}+"))
                .filter(word -> word.length() > 2)
                .collect(Collectors.toSet());
    }
}
