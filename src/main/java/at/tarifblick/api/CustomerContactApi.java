package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.Particulars;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** How a customer is reached. */
@Tag(name = "Contracts")
@RestController
@RequestMapping("/api/v1")
class CustomerContactApi {
    /** What is not given stays, and an empty text removes a value. */
    record ContactChange(
            @Nullable String name,
            @Nullable String email,
            @Nullable String street,
            @Nullable String postcode,
            @Nullable String city,
            @Nullable String country,
            @Schema(description = "yes or no") @Nullable String paper,
            @Nullable String reason)
            implements Exact {}

    record CustomerData(
            String customer,
            String name,
            String email,
            String street,
            String postcode,
            String city,
            String country,
            String paper,
            String language,
            List<String> subscribers) {}

    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Errands errands;
    private final FirstAnswers answers;

    CustomerContactApi(Customers customers, Subscriptions subscriptions, Errands errands, FirstAnswers answers) {
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.errands = errands;
        this.answers = answers;
    }

    @Operation(summary = "A customer's contact data and numbers", description = "Scope read.")
    @GetMapping("/customers/{customer}")
    CustomerData customer(@AuthenticationPrincipal Actor actor, @PathVariable String customer) {
        var found = customers.get(actor, customer);
        var contact = found.contact();
        return new CustomerData(
                found.number(),
                contact.name(),
                contact.email(),
                contact.street(),
                contact.postcode(),
                contact.city(),
                contact.country(),
                Particulars.spelling(found.paper()),
                found.language().code(),
                subscriptions.ofCustomer(actor, found.id()).stream()
                        .filter(line -> !line.isWithdrawn())
                        .map(line -> line.number().toString())
                        .distinct()
                        .toList());
    }

    @Operation(
            summary = "Changes a customer's contact data",
            description =
                    "Scope contracts. What is not given stays. A new e-mail address ends the customer's password.")
    @Once
    @PatchMapping("/customers/{customer}/contact")
    CustomerData changeContact(
            @AuthenticationPrincipal Actor caller, @PathVariable String customer, @RequestBody ContactChange change) {
        var actor = Arguments.acting(caller, change.reason());
        return answers.once(actor, change, CustomerData.class, () -> {
            var found = customers.get(actor, customer);
            var was = found.contact();
            var contact = Contact.read(ContractsApi.cellsOf(new Contact(
                    requireNonNullElse(change.name(), was.name()),
                    requireNonNullElse(change.email(), was.email()),
                    requireNonNullElse(change.street(), was.street()),
                    requireNonNullElse(change.postcode(), was.postcode()),
                    requireNonNullElse(change.city(), was.city()),
                    requireNonNullElse(change.country(), was.country()))));
            var paper = ContractsApi.cellsOf(change).optional("paper", CustomerFile::paper);
            if (!contact.equals(was)) {
                customers.changeContact(actor, found.id(), contact);
            }
            if (paper != null && paper != found.paper()) {
                errands.choosePaper(actor, found.id(), paper);
            }
            return customer(actor, customer);
        });
    }
}
