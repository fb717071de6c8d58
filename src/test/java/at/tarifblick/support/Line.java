package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Refills;
import at.tarifblick.identity.Invitations;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.Intake;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Notice;
import at.tarifblick.notice.Notices;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.wording.Language;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** One sample subscription of a {@link TestPortal}, and what tests do with it. */
public record Line(TestPortal portal, long id, long customerId, CustomerRow row) {
    public static final String HEADER = String.join(",", UsageFormat.FIELDS) + "\n";

    public SubscriberNumber number() {
        return row.number();
    }

    public Actor owner() {
        return new Actor(Role.SUBSCRIBER, row.name(), 0, customerId, "");
    }

    /** Whoever has a login for this line alone. */
    public Actor user() {
        return new Actor(Role.SUBSCRIBER, "Sample user", 0, 0, "", id);
    }

    public Line withPassword() {
        portal.accept(portal.get(Invitations.class).linkForCustomer(Actor.SYSTEM, customerId));
        return this;
    }

    public Line inEnglish() {
        portal.get(Customers.class).chooseLanguage(owner(), customerId, Language.ENGLISH);
        return this;
    }

    /** Another number of the same customer. */
    public Line sibling(String tariff) {
        return sibling(tariff, row.start().toString());
    }

    public Line sibling(String tariff, String start) {
        return portal.lineWithoutAddress(row.customer(), row.name(), tariff, start);
    }

    /** Each happens a minute after the last, and is reported at once. */
    public Line use(Uses... uses) {
        for (var use : uses) {
            report(use.at(
                    portal.clock.advance(Duration.ofMinutes(1)),
                    UUID.randomUUID().toString()));
        }
        portal.clock.advance(Duration.ofSeconds(1));
        return this;
    }

    public Line useAt(String localTime, Uses use) {
        return report(use.at(TestClock.at(localTime), UUID.randomUUID().toString()));
    }

    /** The same use at noon of each day, the last included. */
    public Line useDaily(String first, String last, Uses use) {
        return report(LocalDate.parse(first)
                .datesUntil(LocalDate.parse(last).plusDays(1))
                .map(day ->
                        use.at(TestClock.at(day + "T12:00"), UUID.randomUUID().toString()))
                .toArray(Usage[]::new));
    }

    public Line report(Usage... records) {
        var run = portal.get(Intake.class)
                .take(
                        Actor.SYSTEM,
                        Delivery.usage("test"),
                        new ByteArrayInputStream(file(records).getBytes(UTF_8)));
        assertThat(run.accepted() + run.held()).isEqualTo(records.length);
        return this;
    }

    public String file(Usage... records) {
        return Stream.of(records)
                .map(usage -> new UsageRecord(number(), usage).asRow() + "\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    public Subscription subscription() {
        return portal.get(Subscriptions.class).get(owner(), id);
    }

    public MonthStatus status() {
        return status(portal.get(Months.class).running().toString());
    }

    public MonthStatus status(String month) {
        return portal.get(Months.class).status(owner(), id, YearMonth.parse(month));
    }

    public String total() {
        return status().balance().bill().total().toString();
    }

    public String total(String month) {
        return status(month).balance().bill().total().toString();
    }

    public RefillOffer offer(String refillId) {
        return Stream.of(Allowance.values())
                .flatMap(allowance -> RefillOffer.of(status(), allowance).stream())
                .filter(offer -> offer.refill().id().equals(refillId))
                .findFirst()
                .orElseThrow();
    }

    public void book(String refillId) {
        portal.get(Refills.class).book(owner(), offer(refillId));
    }

    /** What the network is answered when it asks. */
    public String authorise(Uses use) {
        var intent = Map.of(
                "service",
                Keywords.of(use.service()),
                "direction",
                Keywords.of(use.direction()),
                "number",
                use.number(),
                "country",
                use.country());
        var answer = portal.api()
                .json(
                        "subscriptions/" + number().digits() + "/authorisations",
                        JsonMapper.shared().writeValueAsString(intent))
                .json();
        assertThat(answer.get("allowed").asBoolean())
                .isEqualTo(answer.get("reason").asString().equals("allowed"));
        return answer.get("reason").asString();
    }

    /** The English titles, oldest first. */
    public List<String> notices() {
        return inbox(Notice::title);
    }

    /** The English bodies, oldest first. */
    public List<String> noticeTexts() {
        return inbox(Notice::body);
    }

    private List<String> inbox(Function<Notice, Label> part) {
        return portal.get(Notices.class).inbox(owner(), customerId, 0).items().reversed().stream()
                .map(notice -> part.apply(notice).english().replace('\u00a0', ' '))
                .toList();
    }

    /** The customer's changes in the audit, in English and oldest first. */
    public List<String> audited() {
        return portal.get(Audit.class).history(Actor.SYSTEM, customerId, 50).reversed().stream()
                .map(entry -> entry.text().english().replace('\u00a0', ' '))
                .toList();
    }

    public List<TestPortal.Mail> mails() {
        return portal.mailsTo(row.email());
    }

    public List<Network.Order> webhooks() {
        portal.get(Dispatcher.class).deliverWebhooks();
        return portal.network.about(number());
    }

    public String lastCode() {
        return webhooks().reversed().stream()
                .map(order -> order.json().path("text").asString(""))
                .filter(text -> text.matches("\\d{6} .*"))
                .findFirst()
                .orElseThrow()
                .substring(0, 6);
    }

    /** What the network was told to do, in order. */
    public List<String> orders() {
        return webhooks().stream()
                .map(Network.Order::summary)
                .filter(summary -> !summary.equals("notice"))
                .toList();
    }
}
