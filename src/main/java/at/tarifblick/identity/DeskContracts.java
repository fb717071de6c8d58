package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.ContractConfirmations;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.records.CustomerRow;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes a contract with a customer at the desk. Unlike a row of a file, it is confirmed, and its customer is invited to the portal. */
@Service
@Transactional
public class DeskContracts {
    private final Enrolment enrolment;
    private final ContractConfirmations confirmations;
    private final Invitations invitations;
    private final Outbox outbox;

    DeskContracts(Enrolment enrolment, ContractConfirmations confirmations, Invitations invitations, Outbox outbox) {
        this.enrolment = enrolment;
        this.confirmations = confirmations;
        this.invitations = invitations;
        this.outbox = outbox;
    }

    /** The same contract again sends nothing. */
    public Enrolment.Enrolled conclude(Actor actor, CustomerRow row) {
        var enrolled = enrolment.enrol(actor, row);
        if (enrolled.isNew()) {
            var customer = confirmations.send(actor, enrolled.subscriptionId());
            if (outbox.sendsMail() && !customer.contact().email().isEmpty()) {
                var account = invitations.accountOf(customer.id());
                if (account.isEnabled() && !account.hasPassword()) {
                    invitations.send(actor, account);
                }
            }
        }
        return enrolled;
    }
}
