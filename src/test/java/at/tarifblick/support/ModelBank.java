package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bank that takes pain.008 files and transfers, moves money by a seed, and reports it in the forms that real banks use.
 * It knows nothing of the portal. Its own books are the truth against which the portal is checked.
 */
public final class ModelBank {
    public static final Set<String> DEBTORS_REASONS = Set.of("AM04", "AC01", "AC04", "AC06", "MD01", "MS02", "MS03");
    private static final List<String> REASONS =
            List.of("AM04", "AM04", "MS03", "MS02", "AC04", "MD06", "BE05", "RC01", "AG01", "SL01");
    private static final Money CHARGE = Money.of("0.25");
    private static final Money RETURN_FEE = Money.of("3");

    /** Money of one customer, before the bank's charges. The invoice is that of a debit, and 0 for a transfer. */
    public record Share(String customer, long invoice, Money amount) {}

    /** A line of the account, as a statement shows it and as a notification does. The name is in the text of a line that may wait. */
    public record Entry(String name, LocalDate day, Money amount, List<Share> shares, String brief, String detailed) {}

    /** A file that waits to be fetched, and the lines of the account that it shows. */
    public record File(String xml, List<Entry> entries) {}

    private final Random random;
    private final LongFunction<String> customerOfInvoice;
    private final NavigableMap<LocalDate, List<Entry>> account = new TreeMap<>();
    private final List<File> files = new ArrayList<>();
    private final Set<String> collected = new HashSet<>();
    private final Map<String, Long> failuresByDebtor = new HashMap<>();
    private final Money opening = Money.of("1000");
    private Money balance = opening;
    private LocalDate today;
    private int serial;

    public ModelBank(long seed, LocalDate today, LongFunction<String> customerOfInvoice) {
        random = new Random(seed);
        this.today = today;
        this.customerOfInvoice = customerOfInvoice;
    }

    /** Most files are collected. Some are refused whole, and some reach the bank twice. */
    public void accept(String pain008) {
        var debits = Bank.debitsIn(pain008);
        if (chance(12)) {
            files.add(new File(Camt.rejectOfFile(debits.getFirst().messageId(), "FF01"), List.of()));
            return;
        }
        boolean twice = chance(8);
        var batches =
                debits.stream().collect(Collectors.groupingBy(Bank.Drawn::batch, TreeMap::new, Collectors.toList()));
        batches.values().forEach(batch -> collect(batch, twice, batches.size() == 1));
    }

    /** The text may name an invoice or a customer, or nothing. Equal transfers of one day are several payments. */
    public void transfer(String customer, String payer, Money amount, String text, int times) {
        var name = "T" + ++serial;
        boolean hasReference = !chance(4);
        for (int time = 0; time < times; time++) {
            var reference = !hasReference ? "" : chance(3) ? "shared" : name + "-" + time;
            var xml = Camt.entry(
                    reference,
                    today.toString(),
                    Camt.Payment.transfer(amount, text + " " + nameInText(name)).from(payer));
            book(new Entry(name, today, amount, List.of(new Share(customer, 0, amount)), xml, xml));
        }
    }

    /** A payment of the operator's own, such as its rent or a refund that staff have entered already. */
    public void payOut(Money amount) {
        var name = "O" + ++serial;
        var xml =
                Camt.entry(name, today.toString(), Camt.Payment.transfer(amount.negated(), "Own " + nameInText(name)));
        book(new Entry(name, today, amount.negated(), List.of(), xml, xml));
    }

    /** Closes each day before the given one, and writes its files. */
    public void openOn(LocalDate day) {
        account.subMap(today, day).forEach(this::close);
        today = day;
    }

    /** The files written since the last call. */
    public List<File> fetch() {
        var fetched = List.copyOf(files);
        files.clear();
        return fetched;
    }

    /** What the balance has moved by on the closed days. */
    public Money movement() {
        return balance.minus(opening);
    }

    public boolean hasMoreToBook() {
        return !account.tailMap(today).isEmpty();
    }

    /** The line whose name stands in a text. */
    public Optional<Entry> entryNamedIn(String text) {
        return entries()
                .filter(entry -> text.contains(nameInText(entry.name())))
                .findFirst();
    }

    public Stream<Entry> entries() {
        return account.values().stream().flatMap(List::stream);
    }

    /** What the customer has paid for good, once every day is closed. */
    public Money receivedFrom(String customer) {
        return entries()
                .flatMap(entry -> entry.shares().stream())
                .filter(share -> share.customer().equals(customer))
                .map(Share::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** Whether the bank credits the debit, even if it comes back later. */
    public boolean credits(String endToEnd) {
        return collected.contains(endToEnd);
    }

    public long failuresCausedBy(String customer) {
        return failuresByDebtor.getOrDefault(customer, 0L);
    }

    private void collect(List<Bank.Drawn> batch, boolean twice, boolean isWholeFile) {
        var rejects = new TreeMap<String, String>();
        batch.stream()
                .filter(debit -> !twice && chance(8))
                .forEach(debit -> rejects.put(debit.endToEnd(), reasonFor(debit)));
        if (!rejects.isEmpty()) {
            files.add(new File(Camt.rejects(rejects), List.of()));
        }
        // Some banks credit the whole batch, and then take the rejects back like returns.
        boolean gross = chance(3);
        var credited = batch.stream()
                .filter(debit -> gross || !rejects.containsKey(debit.endToEnd()))
                .toList();
        if (credited.isEmpty()) {
            return;
        }
        int form = random.nextInt(isWholeFile ? 6 : 5);
        IntStream.range(0, twice ? 2 : 1).forEach(time -> credit(credited, form));
        for (var debit : credited) {
            collected.add(debit.endToEnd());
            if (twice) {
                takeBack(debit, "AM05", 1 + random.nextInt(3));
            } else if (rejects.containsKey(debit.endToEnd())) {
                takeBack(debit, rejects.get(debit.endToEnd()), 0);
            } else if (chance(5)) {
                takeBack(debit, reasonFor(debit), 1 + random.nextInt(20));
            }
        }
    }

    private void credit(List<Bank.Drawn> debits, int form) {
        var first = debits.getFirst();
        var day = first.day().toString();
        var name = "S" + ++serial;
        var total = debits.stream().map(Bank.Drawn::amount).reduce(Money.ZERO, Money::plus);
        var shares =
                debits.stream().map(debit -> shareOf(debit, debit.amount())).toList();
        var payments = debits.stream()
                .map(debit ->
                        Camt.Payment.debit(debit.amount(), debit.endToEnd()).from(debit.debtor()))
                .toList();
        var listed = Camt.entry(name, day, total, payments);
        Consumer<String> asSum =
                sum -> book(new Entry(name, first.day(), total, shares, Camt.described(sum, nameInText(name)), listed));
        // No bank takes its charges out of a sum that does not cover them.
        switch (form == 2 && total.compareTo(CHARGE.times(debits.size())) <= 0 ? 1 : form) {
            case 0 ->
                IntStream.range(0, debits.size()).forEach(i -> {
                    var single = Camt.entry(name, day, payments.get(i));
                    book(new Entry(
                            name + "-" + i,
                            first.day(),
                            debits.get(i).amount(),
                            List.of(shares.get(i)),
                            single,
                            single));
                });
            case 1 -> book(new Entry(name, first.day(), total, shares, listed, listed));
            case 2 -> {
                var net = total.minus(CHARGE.times(debits.size()));
                var charged = Camt.entry(
                        name,
                        day,
                        net,
                        payments.stream()
                                .map(payment -> payment.withCharges(CHARGE))
                                .toList());
                book(new Entry(name, first.day(), net, shares, charged, charged));
            }
            case 3 -> asSum.accept(Camt.sum(name, day, total, debits.size(), first.batch()));
            case 4 -> asSum.accept(Camt.sum(name, day, total, debits.size(), ""));
            default -> asSum.accept(Camt.sumOfFile(name, day, total, debits.size(), first.messageId()));
        }
    }

    private void takeBack(Bank.Drawn debit, String reason, int daysLater) {
        var name = "R" + ++serial;
        var day = debit.day().plusDays(daysLater);
        var returned =
                Camt.Payment.returned(debit.amount(), chance(5) ? "" : debit.endToEnd(), debit.mandate(), reason);
        var xml = Camt.described(Camt.entry(name, day.toString(), returned), nameInText(name));
        book(new Entry(
                name,
                day,
                debit.amount().plus(RETURN_FEE).negated(),
                List.of(shareOf(debit, debit.amount().negated())),
                xml,
                xml));
    }

    private String reasonFor(Bank.Drawn debit) {
        var reason = REASONS.get(random.nextInt(REASONS.size()));
        if (DEBTORS_REASONS.contains(reason)) {
            failuresByDebtor.merge(customerOfInvoice.apply(debit.invoice()), 1L, Long::sum);
        }
        return reason;
    }

    private Share shareOf(Bank.Drawn debit, Money amount) {
        return new Share(customerOfInvoice.apply(debit.invoice()), debit.invoice(), amount);
    }

    private void book(Entry entry) {
        assertThat(entry.day()).as("the day of %s", entry).isAfterOrEqualTo(today);
        account.computeIfAbsent(entry.day(), day -> new ArrayList<>()).add(entry);
    }

    /** Every day has its statement. Some also have a report of their morning, and a notification with all details. */
    private void close(LocalDate day, List<Entry> entries) {
        var closing = entries.stream().map(Entry::amount).reduce(balance, Money::plus);
        var statement = Camt.statement(
                day.toString(),
                balance,
                closing,
                entries.stream().map(Entry::brief).toArray(String[]::new));
        balance = closing;
        files.add(new File(chance(2) ? Camt.inVersionTwo(statement) : statement, entries));
        if (chance(3)) {
            var morning = entries.subList(0, random.nextInt(entries.size()));
            var pending = entries.getLast().brief().replace("BOOK", "PDNG");
            files.add(new File(
                    Camt.report(Stream.concat(morning.stream().map(Entry::brief), Stream.of(pending))
                            .toArray(String[]::new)),
                    morning));
        }
        if (chance(2)) {
            files.add(new File(
                    Camt.notification(entries.stream().map(Entry::detailed).toArray(String[]::new)), entries));
        }
    }

    /** In letters alone, so that no number in it can be taken for an invoice's or a customer's. */
    private static String nameInText(String name) {
        return name.chars()
                .mapToObj(sign -> Character.toString(Character.isDigit(sign) ? sign - '0' + 'a' : sign))
                .collect(Collectors.joining("", "[", "]"));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
