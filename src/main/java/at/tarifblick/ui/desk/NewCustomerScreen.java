package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.control.Level;
import at.tarifblick.identity.DeskContracts;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Particulars;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Creates a customer with a subscription, or adds a subscription to one. */
@Route(value = "desk/new", layout = Shell.class)
@RolesAllowed({"AGENT", "ADMINISTRATOR"})
public class NewCustomerScreen extends Screen {
    private final DeskContracts contracts;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Clock clock;

    NewCustomerScreen(DeskContracts contracts, Customers customers, Tariffs tariffs, Clock clock) {
        super(Page.NEW_CUSTOMER);
        this.contracts = contracts;
        this.customers = customers;
        this.tariffs = tariffs;
        this.clock = clock;
    }

    @Override
    protected void draw() {
        var known = parameter("customer")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(id -> customers.get(Viewer.actor(), Long.parseLong(id)));
        var today = BillingTime.day(clock.instant());
        var customerNumber = Fields.text(t("invoice.customer"), 40);
        var contact = new ContactFields(new Contact("", "", "", "", ""));
        var vatId = Fields.text(t("common.column.vat-id"), 30);
        var number = Fields.text(t("common.number"), 30);
        var tariff = Fields.select(
                t("common.tariff"),
                tariffs.catalog().allOn(today),
                each -> t(
                        "desk.tariff-choice",
                        each.name(),
                        each.fees().monthly(),
                        each.fees().activation()));
        var start = Fields.date(t("desk.start-day"), today);
        var running = YearMonth.from(today);
        var billedFrom = new Select<YearMonth>();
        billedFrom.setLabel(t("common.column.billed-from"));
        billedFrom.setHelperText(t("desk.billed-from-text"));
        billedFrom.setItems(
                IntStream.rangeClosed(-3, 24).mapToObj(running::minusMonths).toList());
        billedFrom.setItemLabelGenerator(
                month -> month == null ? "" : Viewer.formats().month(month));
        billedFrom.setEmptySelectionAllowed(true);
        var reason = Fields.text(t("common.reason"), Audit.LONGEST_REASON);
        Stream.of(customerNumber, number, reason).forEach(field -> field.setRequiredIndicatorVisible(true));
        var form = new Form(t("desk.create"), () -> {
            var customer = known.map(Customer::number)
                    .orElseGet(() ->
                            ContactFields.parsed(customerNumber, CustomerFile::customerNumber, "bad-customer-number"));
            var details = known.map(Customer::contact).orElseGet(contact::contact);
            var more = new EnumMap<CustomerColumn, String>(CustomerColumn.class);
            more.put(CustomerColumn.VAT_ID, ContactFields.optional(vatId, CustomerFile::vatId, "bad-vat-id"));
            more.put(CustomerColumn.COUNTRY, details.country());
            more.values().removeIf(String::isEmpty);
            more.remove(CustomerColumn.COUNTRY, Country.HOME.code());
            billedFrom.getOptionalValue().ifPresent(month -> more.put(CustomerColumn.BILLED_FROM, month.toString()));
            var row = new CustomerRow(
                    customer,
                    details.name(),
                    details.email(),
                    details.street(),
                    details.postcode(),
                    details.city(),
                    ContactFields.parsed(number, SubscriberNumber::parse, "not-a-number"),
                    Fields.required(tariff).id(),
                    Fields.required(start),
                    null,
                    new Particulars(more, false));
            var enrolled = contracts.conclude(Viewer.actor().because(reason.getValue()), row);
            Blocks.toast(t(enrolled.isNew() ? "desk.created" : "desk.exists"));
            UI.getCurrent().navigate(Page.OVERVIEW.path(enrolled.subscriptionId()));
        });
        known.ifPresentOrElse(
                customer -> form.field(Blocks.alert(Level.FINE, t("desk.further-number", customer.number()), "")),
                () -> Stream.of(new Component[] {customerNumber}, contact.contactFields(), new Component[] {vatId})
                        .flatMap(Stream::of)
                        .forEach(form::field));
        Stream.of(number, tariff, start).forEach(form::field);
        if (Viewer.actor().role() == Role.ADMINISTRATOR) {
            form.field(billedFrom);
        }
        form.field(reason);
        add(Blocks.div("card narrow-card", form));
    }
}
