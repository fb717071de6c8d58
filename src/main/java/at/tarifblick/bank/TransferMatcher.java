package at.tarifblick.bank;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Search;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Says whose a transfer is, by its reference, its customer number, its account and its name. */
@Component
class TransferMatcher {
    private static final int MOST_WORDS = 10;
    private static final int MOST_WORDS_OF_A_NAME = 5;

    /** A word after "Kundennummer" and the like, or one that is too odd to be a year, an amount or a shortened invoice number. */
    private static final Pattern CUSTOMER_NUMBER = Pattern.compile(
            "(?iu)\\b(?:kunden?|kd|customer)[ .-]*(?:nummer|nr|number|no)?[ .:#]*(?<called>(?:\\p{L}{1,3} (?=\\d))?[\\p{L}\\d][\\p{L}\\d_-]*)"
                    + "|(?<![\\p{L}\\d])(?<odd>(?=[\\p{L}_-]*\\d)\\p{L}[\\p{L}\\d_-]*|[1-9]\\d{4,})");

    /** A customer, and those of their invoices that the transfer names. */
    record Payer(long customerId, List<Claim> invoices) {}

    private final Search search;
    private final AccountStore accounts;
    private final Mandates mandates;
    private final Customers customers;
    private final Subscriptions subscriptions;

    TransferMatcher(
            AccountStore accounts, Mandates mandates, Customers customers, Subscriptions subscriptions, Search search) {
        this.search = search;
        this.accounts = accounts;
        this.mandates = mandates;
        this.customers = customers;
        this.subscriptions = subscriptions;
    }

    /**
     * Absent unless it is certain. A reference or a full invoice number is enough. A shortened invoice number with the
     * invoice's amount, or a customer number, also needs the customer's name or account. Nothing may point to another customer.
     */
    Optional<Payer> payerOf(Booking transfer) {
        var named = quotedInvoices(transfer);
        var numbered = byCustomerNumber(transfer);
        var owners = byAccount(transfer);
        LongPredicate vouched = id -> owners.contains(id) || bearsNameOf(transfer, id);
        if (named.isEmpty()) {
            named = claims(InvoiceNumbers.anyIn(transfer.text())).stream()
                    .filter(claim -> transfer.isOf(claim.total())
                            || transfer.isOf(claim.total().minus(claim.setOff())))
                    .filter(claim -> vouched.test(claim.customerId()))
                    .toList();
        }
        var invoices = named;
        var payers = invoices.isEmpty()
                ? numbered.stream().filter(vouched::test).toList()
                : invoices.stream().map(Claim::customerId).distinct().toList();
        return payers.stream()
                .filter(id -> payers.size() == 1 && hasAccount(id) && !contradicts(transfer, id, numbered, owners))
                .map(id -> new Payer(id, invoices))
                .findFirst();
    }

    /** Whether a credit under the id of one of our debits has come from another customer. */
    boolean comesFromAnother(Booking credit, Debit debit) {
        var party = credit.party();
        return !party.equals(Booking.Party.NONE)
                && !party.iban().equals(debit.mandate().iban())
                && !(party.iban().isEmpty()
                        && PayerName.of(party.name())
                                .includes(PayerName.of(debit.mandate().holder())))
                && contradicts(credit, debit.customerId(), List.of(), byAccount(credit));
    }

    /** All to whom anything in the payment points, the likeliest first, each with an invoice of theirs that it names or 0. */
    SequencedMap<Long, Long> candidates(Booking payment, List<Debit> debits) {
        var quoted = Stream.concat(
                        quotedInvoices(payment).stream(),
                        claims(debits.stream().map(Debit::invoice).toList()).stream())
                .toList();
        var shortened = claims(InvoiceNumbers.anyIn(payment.text())).stream()
                .filter(Claim::isOpen)
                .toList();
        var invoices = Stream.concat(quoted.stream(), shortened.stream())
                .collect(Collectors.toMap(Claim::customerId, Claim::invoice, (first, later) -> first));
        var byWord = Stream.of(payment.text().split("[\\s,;:]+"))
                .filter(word -> word.matches(".*\\d.*"))
                .limit(MOST_WORDS)
                .flatMap(this::withNumber);
        var found = Stream.of(
                        byCustomerNumber(payment).stream(),
                        quoted.stream().map(Claim::customerId),
                        byAccount(payment).stream(),
                        byName(payment).stream(),
                        byWord,
                        search.find(Actor.SYSTEM, payment.party().name(), 0).items().stream()
                                .map(hit -> hit.customer().id()),
                        shortened.stream().map(Claim::customerId))
                .flatMap(ids -> ids);
        var candidates = new LinkedHashMap<Long, Long>();
        found.distinct()
                .filter(this::hasAccount)
                .sorted(Comparator.comparing(contradiction(payment)::test))
                .forEach(id -> candidates.put(id, invoices.getOrDefault(id, 0L)));
        return candidates;
    }

    /** Tests whether the payment's name, account or customer number is that of another customer than the one with this id. */
    LongPredicate contradiction(Booking payment) {
        var numbered = byCustomerNumber(payment);
        var owners = byAccount(payment);
        var known = new HashMap<Long, Boolean>();
        return id -> known.computeIfAbsent(id, first -> contradicts(payment, id, numbered, owners));
    }

    List<Claim> claims(List<Long> numbers) {
        return numbers.stream()
                .distinct()
                .sorted()
                .flatMap(number -> accounts.claim(number).stream())
                .toList();
    }

    /** An erased customer has no account any more. */
    boolean hasAccount(long customerId) {
        return !subscriptions.ofCustomer(Actor.SYSTEM, customerId).isEmpty();
    }

    /** A name that is no customer's contradicts nobody, as people do pay for each other. */
    private boolean contradicts(Booking transfer, long customerId, List<Long> numbered, Set<Long> owners) {
        return numbered.stream().anyMatch(id -> id != customerId)
                || (!owners.isEmpty() && !owners.contains(customerId))
                || (!bearsNameOf(transfer, customerId) && !byName(transfer).isEmpty());
    }

    /** A sender chooses the end-to-end id freely, so only a reference with its check digits counts there. */
    private List<Claim> quotedInvoices(Booking transfer) {
        return claims(Stream.of(
                        CreditorReference.invoicesIn(transfer.text()),
                        CreditorReference.invoicesIn(transfer.references().endToEnd()),
                        InvoiceNumbers.printedIn(transfer.text()))
                .flatMap(List::stream)
                .toList());
    }

    private List<Long> byCustomerNumber(Booking transfer) {
        var found = CUSTOMER_NUMBER.matcher(CreditorReference.removedFrom(transfer.text()));
        var ids = new ArrayList<Long>();
        for (int words = 0; words < MOST_WORDS && found.find(); words++) {
            withNumber(requireNonNullElse(found.group("called"), found.group())).forEach(ids::add);
        }
        return ids.stream().distinct().toList();
    }

    /** Many banks send the text in capitals, many payers type none, and some put a space after the letters. */
    Stream<Long> withNumber(String typed) {
        return Stream.of(typed, typed.replace(" ", ""), typed.substring(typed.indexOf(' ') + 1))
                .flatMap(spelling -> Stream.of(spelling, spelling.toUpperCase(Locale.ROOT)))
                .distinct()
                .flatMap(spelling -> customers.withNumber(Actor.SYSTEM, spelling).stream())
                .limit(1)
                .map(Customer::id);
    }

    private Set<Long> byAccount(Booking transfer) {
        return mandates.withIban(transfer.party().iban()).stream()
                .map(Mandate::customerId)
                .collect(Collectors.toSet());
    }

    /** The customers whose whole name stands in the payer's. The search needs every word to fit, so it is asked by pairs of words. */
    private List<Long> byName(Booking transfer) {
        var name = PayerName.of(transfer.party().name());
        var words = name.words().stream().sorted().limit(MOST_WORDS_OF_A_NAME).toList();
        var pairs = words.stream()
                .flatMap(first -> words.stream()
                        .filter(second -> first.compareTo(second) < 0)
                        .map(second -> first + " " + second));
        return Stream.concat(Stream.of(transfer.party().name()), words.size() > 2 ? pairs : Stream.empty())
                .filter(query -> !query.isEmpty())
                .flatMap(query -> search.find(Actor.SYSTEM, query, 0).items().stream())
                .map(Search.Hit::customer)
                .filter(customer ->
                        name.includes(PayerName.of(customer.contact().name())))
                .map(Customer::id)
                .distinct()
                .toList();
    }

    private boolean bearsNameOf(Booking transfer, long customerId) {
        return PayerName.of(transfer.party().name())
                .includes(PayerName.of(
                        customers.get(Actor.SYSTEM, customerId).contact().name()));
    }
}
