package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.PlanSentences;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import com.prowidesoftware.swift.model.mx.MxPain00800108;
import com.prowidesoftware.swift.model.mx.dic.CustomerDirectDebitInitiationV08;
import java.net.http.HttpRequest;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operator's bank: it reads direct debit files with a library that is not ours, and sends statements. */
public record Bank(TestPortal portal) {
    public static final String IBAN = "AT611904300234573201";
    public static final String CREDITOR_ID = "AT61ZZZ01234567890";
    public static final String CUSTOMERS_IBAN = "AT483200000012345864";
    public static final Map<String, String> SETTINGS = Map.of(
            "tarifblick.operator.iban",
            IBAN,
            "tarifblick.operator.creditor-id",
            CREDITOR_ID,
            "tarifblick.reminders.enabled",
            "true");

    public record Drawn(
            String endToEnd,
            String mandate,
            Money amount,
            String batch,
            LocalDate day,
            String debtor,
            String messageId) {
        public long invoice() {
            return Long.parseLong(endToEnd.replaceAll("RE-|-F.*", ""));
        }
    }

    /** That of an empty portal. */
    public static Bank open() {
        return new Bank(TestPortal.empty(SETTINGS));
    }

    /** A customer file whose lines begin in February 2025. */
    public static String customersWithMandates(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "P%1$d,Sample %1$d,%2$d,%3$s,2025-02-01,%4$s,M%1$d,2025-01-01\n"
                        .formatted(i, 436_770_000_000L + i, Sheets.LIWEST, CUSTOMERS_IBAN))
                .collect(Collectors.joining("", "customer,name,number,tariff,start,iban,mandate,mandate_signed\n", ""));
    }

    public Line withMandate(Line line) {
        portal.get(OwnMandates.class)
                .give(Actor.SYSTEM, line.customerId(), line.row().name(), CUSTOMERS_IBAN, "");
        return line;
    }

    /** On the third of the next month. */
    public void bill(String month) {
        portal.clock.set(YearMonth.parse(month).plusMonths(1).atDay(3) + "T10:00");
        assertThat(portal.get(BillRuns.class)
                        .run(Actor.SYSTEM, YearMonth.parse(month), new Progress())
                        .failures())
                .isEmpty();
    }

    public Invoice lastInvoice(Line line) {
        return portal.get(Invoices.class)
                .ofCustomer(Actor.SYSTEM, line.customerId())
                .getFirst();
    }

    public List<Drawn> draw() {
        var answer = portal.api().json("direct-debits", "{}").json();
        return answer.get("count").asInt() == 0
                ? List.of()
                : debitsOf(answer.get("file").asString());
    }

    public CustomerDirectDebitInitiationV08 read(String path) {
        return MxPain00800108.parse(portal.api().get(path).text()).getCstmrDrctDbtInitn();
    }

    public List<Drawn> debitsOf(String path) {
        return debitsIn(portal.api().get(path).text());
    }

    public static List<Drawn> debitsIn(String pain008) {
        var file = MxPain00800108.parse(pain008).getCstmrDrctDbtInitn();
        return file.getPmtInf().stream()
                .flatMap(batch -> batch.getDrctDbtTxInf().stream()
                        .map(debit -> new Drawn(
                                debit.getPmtId().getEndToEndId(),
                                debit.getDrctDbtTx().getMndtRltdInf().getMndtId(),
                                Money.of(debit.getInstdAmt().getValue()),
                                batch.getPmtInfId(),
                                batch.getReqdColltnDt(),
                                debit.getDbtr().getNm(),
                                file.getGrpHdr().getMsgId())))
                .toList();
    }

    public Api.Answer post(String file) {
        return portal.api()
                .send(
                        "POST",
                        "bank-statements",
                        HttpRequest.BodyPublishers.ofString(file),
                        "Content-Type",
                        "application/xml");
    }

    public Api.Answer postZip(byte[] zip) {
        return portal.api()
                .send(
                        "POST",
                        "bank-statements",
                        HttpRequest.BodyPublishers.ofByteArray(zip),
                        "Content-Type",
                        "application/zip");
    }

    /** What the Invoices screen tells the customer about paying, in English. */
    public String told(Line line) {
        var plans = portal.get(PaymentPlans.class);
        var sentences = plans.sentences(plans.of(line.owner(), line.customerId()));
        return Stream.concat(
                        sentences.transfers().stream().map(PlanSentences.Transfer::request),
                        sentences.remarks().stream())
                .map(sentence -> sentence.label().english().replace('\u00a0', ' '))
                .collect(Collectors.joining(" "));
    }

    /** Returns the counts: matched, returned, unmatched and duplicates. */
    public List<Integer> send(String file) {
        var answer = post(file);
        assertThat(answer.status()).as(answer::text).isEqualTo(200);
        return Stream.of("matched", "returned", "unmatched", "duplicates")
                .map(count -> answer.json().get(count).asInt())
                .toList();
    }

    /** In a statement of its own, of today. */
    public List<Integer> book(Camt.Payment payment) {
        return send(Camt.statement(Camt.entry(
                UUID.randomUUID().toString(),
                BillingTime.day(portal.clock.instant()).toString(),
                payment)));
    }

    /** As an administrator does with a payment that was booked wrongly. */
    public void withdrawOldestEntry(Line line) {
        var boss = Actor.SYSTEM.because("Booked wrongly");
        portal.get(ManualEntries.class)
                .withdraw(
                        boss,
                        portal.get(Receivables.class)
                                .of(boss, line.customerId())
                                .entries()
                                .getFirst()
                                .id());
    }

    public String open(Line line) {
        return portal.api()
                .get("customers/" + line.row().customer() + "/balance")
                .json()
                .get("open")
                .asString();
    }
}
