package at.tarifblick.demo;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Particulars;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.time.Instant;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sample lines. Their tariffs and habits are in {@code demo/stories.yaml}. */
public enum Story {
    NEARLY_USED_UP,
    STOPPED_ABROAD,
    EARNING_CREDIT,
    THROTTLED,
    FIRST_OF_TWO,
    SECOND_OF_TWO,
    CARRYING_OVER,
    WITH_ADD_ON,
    UNLIMITED,
    BETTER_OFF_ELSEWHERE,
    WITHOUT_PASSWORD;

    private static final Section STORIES = YamlFile.resource("demo/stories.yaml");

    Section facts() {
        return STORIES.get(Keywords.of(this))
                .section(
                        "customer",
                        "name",
                        "email",
                        "number",
                        "tariff",
                        "discount",
                        "months",
                        "add-on",
                        "iban",
                        "paper",
                        "usually",
                        "last-month",
                        "this-month");
    }

    public String email() {
        return facts().get("email").text();
    }

    public SubscriberNumber number() {
        return facts().get("number").as(SubscriberNumber::parse);
    }

    /** Whether the demo gives its customer a password. */
    boolean hasPassword() {
        return this != WITHOUT_PASSWORD;
    }

    String tariff() {
        return facts().get("tariff").text();
    }

    Optional<String> addOn() {
        return facts().find("add-on").map(YamlValue::text);
    }

    /** Its contract is 18 months old in the running month, unless the story says otherwise. */
    CustomerRow customer(YearMonth running) {
        var facts = facts();
        var start = running.minusMonths(
                        facts.find("months").map(YamlValue::count).orElse(18))
                .atDay(1);
        var particulars = new EnumMap<>(Map.of(CustomerColumn.LANGUAGE, "de"));
        facts.find("paper").ifPresent(paper -> particulars.put(CustomerColumn.PAPER, paper.text()));
        facts.find("iban")
                .ifPresent(iban -> particulars.putAll(Map.of(
                        CustomerColumn.IBAN,
                        iban.text(),
                        CustomerColumn.MANDATE,
                        facts.get("customer").text(),
                        CustomerColumn.MANDATE_SIGNED,
                        start.toString())));
        return new CustomerRow(
                facts.get("customer").text(),
                facts.get("name").text(),
                email(),
                "Beispielgasse 1",
                "4020",
                "Linz",
                number(),
                tariff(),
                start,
                facts.optional("discount", YamlValue::text),
                new Particulars(particulars, false));
    }

    /** A month's records up to an instant. The running month tells the story, however young it is. */
    List<UsageRecord> records(YearMonth month, Instant now) {
        var running = BillingTime.month(now);
        var key = month.equals(running) ? "this-month" : month.plusMonths(1).equals(running) ? "last-month" : "usually";
        var traffic = new Traffic(number(), month, month.equals(running) ? now : BillingTime.endOf(month));
        facts().find(key)
                .orElse(facts().get("usually"))
                .list(item -> item.section("in", "from-percent", "to-percent", "data-mb", "calls", "sms", "also-call"))
                .forEach(traffic::add);
        return traffic.records();
    }
}
