package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.notice.Message;
import at.tarifblick.wording.Phrase;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Confirms a new contract to its customer, with the contract summary. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class ContractConfirmations {
    private final Subscriptions subscriptions;
    private final Contracts contracts;
    private final Customers customers;

    ContractConfirmations(Subscriptions subscriptions, Contracts contracts, Customers customers) {
        this.subscriptions = subscriptions;
        this.contracts = contracts;
        this.customers = customers;
    }

    static String occasion(long subscriptionId) {
        return "contract:" + subscriptionId;
    }

    /** Returns the customer. */
    public Customer send(Actor actor, long subscriptionId) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, subscriptionId);
        var customer = customers.get(actor, held.customerId());
        customers.tell(
                held,
                List.of(new Message(
                                occasion(subscriptionId),
                                Message.Topic.CONTRACT,
                                Message.Urgency.INFORMATION,
                                Phrase.of("contract.confirmation.title", held.number()),
                                Phrase.of(
                                        "contract.confirmation.body",
                                        contracts.tariffOf(held).name(),
                                        held.start(),
                                        customer.number()))
                        .enclosingContractSummary(subscriptionId)
                        .untexted()));
        return customer;
    }
}
