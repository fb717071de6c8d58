package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.control.Restriction;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.outbox.OutboxMessage.Channel;
import at.tarifblick.rating.tariff.Label;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DescriptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bar        | "bar":"sim","active":true     | SIM-Sperre setzen               | Set the SIM lock
            bar        | "bar":"sim","active":false    | SIM-Sperre aufheben             | Lift the SIM lock
            block      | "scope":"data-eu"             | Datenstopp in der EU setzen     | Set the data stop in the EU
            unblock    | "scope":"data-eu"             | Datenstopp in der EU aufheben   | Lift the data stop in the EU
            throttle   | "kbit":64                     | Drosselung setzen               | Set the speed limit
            unthrottle | "id":"1"                      | Drosselung aufheben             | Lift the speed limit
            refill     | "refill":"1gb"                | Zusatzpaket „1gb“ freischalten  | Add the refill “1gb”
            refill     | "refill":"1gb","active":false | Zusatzpaket „1gb“ zurücknehmen  | Take the refill “1gb” back
            pass       | "pack":"week","active":true   | Pass „week“ freischalten        | Start the pass “week”
            add-on     | "pack":"extra","active":false | Option „extra“ beenden     | End the add-on “extra”
            notice     | "title":"Invoice"             | Mitteilung per SMS              | Notice by SMS
            other      | "id":"1"                      | other                           | other
            """)
    void anOrderSaysWhatItDoes(String type, String fields, String german, String english) {
        var body = "{\"type\":\"" + type + "\"," + fields + "}";

        assertThat(Descriptions.of(Channel.WEBHOOK, type, Order.topicOf(body), body)
                        .label())
                .isEqualTo(new Label(german, english));
    }

    @ParameterizedTest
    @EnumSource
    void everyRestrictionHasWordsAndWithoutItsBodyAnOrderMayHaveGoneEitherWay(Restriction restriction) {
        var label = Descriptions.of(Channel.WEBHOOK, "block", Keywords.of(restriction), "")
                .label();

        assertThat(label.in(Locale.ENGLISH)).startsWith("Set or lift the ");
    }
}
