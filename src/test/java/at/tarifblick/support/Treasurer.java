package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.bank.BankStatements;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.bank.StoredBooking;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.bank.UnresolvedDebits;
import at.tarifblick.billing.Invoices;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.notice.Notices;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Formats;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;

/** The administrator between the portal and a {@link ModelBank}: draws debits, uploads files, works off what waits, and checks that both agree. */
public final class Treasurer {
    private static final Actor BOSS = Actor.SYSTEM.because("The bank says so");
    private static final Formats ENGLISH = Texts.in(Language.ENGLISH).formats();

    private final TestPortal portal;
    private final ModelBank bank;
    private final Random random;
    private final Consumer<String> story;
    private final List<ModelBank.File> toUpload = new ArrayList<>();
    private final List<ModelBank.File> uploaded = new ArrayList<>();
    private final Set<ModelBank.Entry> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The story gets a sentence for each thing that is done. */
    public Treasurer(TestPortal portal, ModelBank bank, long seed, Consumer<String> story) {
        this.portal = portal;
        this.bank = bank;
        this.story = story;
        random = new Random(seed);
    }

    /** Writes a file, and checks each debit against the customer's notices. Some files are taken back, and some get lost on the way. */
    public void draw(boolean surelyDelivered) {
        var debits = portal.get(DirectDebits.class);
        var preview = debits.preview(BOSS);
        long file = debits.draw(BOSS, preview.totals()).file();
        if (file == 0) {
            return;
        }
        var out = new ByteArrayOutputStream();
        debits.write(BOSS, file, out);
        var drawn = Bank.debitsIn(out.toString(UTF_8));
        story.accept("File %d draws %s."
                .formatted(
                        file,
                        drawn.stream()
                                .map(debit -> debit.endToEnd() + " " + debit.amount() + " on " + debit.day())
                                .toList()));
        assertThat(drawn.stream().map(Bank.Drawn::amount).reduce(Money.ZERO, Money::plus))
                .isEqualTo(preview.total());
        drawn.forEach(this::assertWasLastTold);
        switch (surelyDelivered ? 2 : random.nextInt(10)) {
            case 0 -> {
                story.accept("It is taken back.");
                debits.takeBack(BOSS, file);
            }
            case 1 -> story.accept("It never reaches the bank.");
            default -> bank.accept(out.toString(UTF_8));
        }
    }

    /** Some of the files that wait, in any order and at times in a zip, perhaps with one that has come before. */
    public void uploadSome() {
        toUpload.addAll(bank.fetch());
        Collections.shuffle(toUpload, random);
        var some = toUpload.subList(0, Math.min(toUpload.size(), 1 + random.nextInt(4)));
        var files = new ArrayList<>(some);
        some.clear();
        if (!uploaded.isEmpty() && random.nextInt(3) == 0) {
            files.add(uploaded.get(random.nextInt(uploaded.size())));
        }
        if (files.size() > 1 && random.nextBoolean()) {
            upload(files);
        } else {
            files.forEach(file -> upload(List.of(file)));
        }
    }

    public void uploadAll() {
        do {
            uploadSome();
        } while (!toUpload.isEmpty());
    }

    /** Assigns what waits and decides what is unresolved, as the bank would tell anyone who asked. */
    public void workOff() {
        var unmatched = portal.get(Unmatched.class);
        for (var waiting : unmatched.page(BOSS, 0).items()) {
            story.accept(
                    "Staff assign the waiting %s with the text \"%s\".".formatted(waiting.amount(), waiting.text()));
            var entry = bank.entryNamedIn(waiting.text()).orElseThrow();
            for (var share : entry.shares()) {
                var left = unmatched.page(BOSS, 0).items().stream()
                        .filter(now -> now.id() == waiting.id())
                        .findFirst();
                left.ifPresent(now -> assign(now, share));
            }
            assertBooksAgree();
        }
        unmatched.outgoing(BOSS).stream()
                .findFirst()
                .ifPresent(newest -> unmatched.setOutgoingAside(BOSS, newest.id()));
        var unresolved = portal.get(UnresolvedDebits.class);
        for (var debit : unresolved.all(BOSS)) {
            var decision = debit.unanswered() && bank.credits(debit.id())
                    ? UnresolvedDebits.Decision.COLLECTED
                    : random.nextBoolean() ? UnresolvedDebits.Decision.DRAW_AGAIN : UnresolvedDebits.Decision.TRANSFER;
            story.accept("Staff decide \"%s\" for the debit %s of %s."
                    .formatted(Keywords.of(decision), debit.id(), debit.amount()));
            unresolved.decide(BOSS, List.of(debit), decision);
        }
    }

    /** All that the uploaded files have shown is assigned, waiting or set aside, once. */
    public void assertBooksAgree() {
        var books = portal.get(BankStatements.class).reconciliation(BOSS);
        assertThat(books.assigned().plus(books.waiting()).plus(books.setAside()).minus(books.charges()))
                .as("%s", books)
                .isEqualTo(shown.stream().map(ModelBank.Entry::amount).reduce(Money.ZERO, Money::plus));
    }

    /** Once every file is uploaded and worked off. */
    public void assertAllHasEnded() {
        var statements = portal.get(BankStatements.class);
        var books = statements.reconciliation(BOSS);
        var customers = bank.entries()
                .flatMap(entry -> entry.shares().stream())
                .map(ModelBank.Share::amount)
                .reduce(Money.ZERO, Money::plus);
        assertThat(statements.faults()).isEmpty();
        assertThat(books.waiting()).isEqualTo(Money.ZERO);
        assertThat(books.assigned()).isEqualTo(customers);
        assertThat(books.assigned().plus(books.setAside()).minus(books.charges()))
                .isEqualTo(bank.movement());
        assertThat(portal.get(JdbcTemplate.class)
                        .queryForList(
                                "SELECT invoice_number FROM debit WHERE state = 'DRAWN' OR in_review", Long.class))
                .as("debits without an end")
                .isEmpty();
    }

    private void assign(StoredBooking waiting, ModelBank.Share share) {
        try {
            portal.get(Unmatched.class)
                    .assign(
                            BOSS,
                            waiting,
                            share.invoice() == 0 ? share.customer() : Claim.printed(share.invoice()),
                            new Money(Math.abs(share.amount().cents())));
        } catch (Refused refused) {
            // The second return of a double has to wait for the second credit.
            assertThat(refused.key()).isEqualTo("already-returned");
        }
    }

    private void upload(List<ModelBank.File> files) {
        var xml = files.stream().map(ModelBank.File::xml).toList();
        var result = portal.get(BankStatements.class)
                .take(
                        BOSS,
                        new ByteArrayInputStream(
                                xml.size() == 1 ? xml.getFirst().getBytes(UTF_8) : Camt.zip(xml)));
        files.forEach(file -> story.accept("Uploaded %s with %s."
                .formatted(
                        file.xml().replaceFirst("(?s).*?((camt|pain)\\.\\d{3}).*", "$1"),
                        file.entries().isEmpty()
                                ? file.xml().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ")
                                : file.entries().stream().map(Treasurer::said).collect(Collectors.joining("; ")))));
        story.accept(BankStatements.said(result).label().english());
        uploaded.addAll(files);
        files.forEach(file -> shown.addAll(file.entries()));
        assertBooksAgree();
    }

    private static String said(ModelBank.Entry entry) {
        return entry.shares().stream()
                .map(share -> " " + share.amount() + " of " + share.customer())
                .collect(Collectors.joining(",", entry.name() + " of " + entry.day() + ":", ""));
    }

    /** The newest notice that speaks of the invoice's debit, or of all that the customer has to pay, names this amount and this day. */
    private void assertWasLastTold(Bank.Drawn debit) {
        var number = Claim.printed(debit.invoice());
        long customerId = portal.get(Invoices.class).get(BOSS, debit.invoice()).customerId();
        var last = portal.get(Notices.class).newest(BOSS, customerId, 200).stream()
                .filter(notice -> notice.body().english().contains("for invoice " + number)
                        || notice.occasion()
                                .matches("(invoice:|debit:RE-)" + number
                                        + ".*|(credit-note|returned|debit-failed|no-debit|delay|objection):.*"))
                .findFirst()
                .orElseThrow();
        var amount = ENGLISH.money(debit.amount());
        var day = ENGLISH.date(debit.day());
        assertThat(last.body().english())
                .as("the last notice before %s", debit)
                .containsAnyOf(
                        "We will debit %s on %s or soon after".formatted(amount, day),
                        "We will debit %s on %s for invoice %s".formatted(amount, day, number),
                        "Our debit of %s for %s is with the bank".formatted(amount, day));
    }
}
