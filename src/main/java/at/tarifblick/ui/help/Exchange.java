package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.selfservice.Enquiry;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.textfield.TextArea;

/** A message to the hotline and its answer, as the customer and the agent both see and write them. */
public final class Exchange {
    private Exchange() {}

    public static Component of(Enquiry enquiry) {
        var exchange = Blocks.div("stack", asWritten(enquiry.question()));
        enquiry.answer().ifPresent(answer -> {
            var reply = Blocks.alert(Level.FINE, t("help.messages.answer", answer.at()), "");
            reply.add(asWritten(answer.text()));
            exchange.add(reply);
        });
        return exchange;
    }

    public static TextArea field(String label) {
        var field = Fields.longText(label, Enquiries.LONGEST_TEXT);
        field.setMinRows(5);
        field.setHelperText(t("help.messages.longest", Enquiries.LONGEST_TEXT));
        return Fields.answeringFor(field, "text-missing", "text-too-long");
    }

    private static Component asWritten(String text) {
        var paragraph = Blocks.paragraph(text);
        paragraph.setWhiteSpace(HasText.WhiteSpace.PRE_LINE);
        return paragraph;
    }
}
