package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.control.Level;
import at.tarifblick.operator.Operator;
import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.selfservice.Enquiry;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Row;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.stream.Stream;

/** The ways to the hotline. Its messages are about the contract, so a line's own user only calls. */
@SpringComponent
class ContactRows {
    private final Enquiries enquiries;
    private final Operator operator;

    ContactRows(Enquiries enquiries, Operator operator) {
        this.enquiries = enquiries;
        this.operator = operator;
    }

    Component draw(Subscription line) {
        var writing = Viewer.decides() ? Stream.of(messages(line)) : Stream.<Component>empty();
        return Row.group(t("help.contact"), Stream.concat(writing, Hotline.row(operator).stream()));
    }

    private Component messages(Subscription line) {
        var own = enquiries.ofCustomer(Viewer.actor(), line.customerId());
        long unread = own.stream().filter(Enquiry::hasUnreadAnswer).count();
        var row = Row.of(t("help.write")).icon("mail");
        if (unread > 0) {
            row.note(Viewer.texts().count("help.write.unread", unread)).badge(Level.FINE, t("help.messages.new"));
        } else {
            row.note(t(
                    own.stream().anyMatch(enquiry -> enquiry.answer().isEmpty())
                            ? "help.write.open"
                            : "help.write.note"));
        }
        return row.leadingTo(MessagesScreen.path(line.id()));
    }
}
