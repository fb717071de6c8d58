package at.tarifblick.api;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde in these requests stands for a NUL. */
@Tag("database")
class NulTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);
    private final String subscription = "subscriptions/" + line.number().digits();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            POST | imports/1/reversal | {'reason': 'a~b'} | The field reason
            POST | invoices/1/cancellation | {'reason': 'a~b'} | The field reason
            POST | direct-debits/1/reversal | {'reason': '~'} | The field reason
            POST | LINE/corrections | {'type': 'void-record', 'record': 'r~', 'reason': 'Ours'} | The field record
            POST | corrections | {'a~': 1} | The name of a field
            POST | corrections | {'lines': ['a', 'b~']} | The field lines
            PUT | LINE/bars/premium-numbers | {'on': true, 'reason': '~'} | The field reason
            POST | subscriptions | {'name': 'Anna~'} | The field name
            POST | usage?name=a%00b | [] | The parameter name
            GET | LINE/months/2025-03?language=%00 | "" | The parameter language
            """)
    void aNulIsRefusedWithItsPlace(String method, String path, String body, String place) {
        var answer = api.call(method, path.replace("LINE", subscription), withNul(body));

        assertThat(answer.status()).as(answer::text).isEqualTo(400);
        assertThat(answer.json().get("detail").asString()).startsWith(place + " has a NUL");
    }

    @Test
    void aNulInAPathIsRefused() {
        assertThat(api.get("customers/a%00b").status()).isEqualTo(400);
    }

    @Test
    void aRowWithANulIsRejectedAlone() {
        var row = "{'id': '%s', 'subscriber': '" + line.number()
                + "', 'start': '2025-03-10T10:00', 'service': 'data', 'bytes_down': 1%s}";
        var rows = String.join(",", row.formatted("a~", ""), row.formatted("b", ", 'x~': 1"), row.formatted("c", ""));

        assertThat(api.call("POST", "usage", withNul("[" + rows + "]")).counts())
                .containsExactly(1, 0, 0, 2);
        assertThat(api.call("POST", "usage?name=file", withNul("[" + rows + "]"))
                        .counts())
                .containsExactly(0, 1, 0, 2);
    }

    @Test
    void aNulStopsEveryAuthorisationButAnEmergencyCall() {
        var call = "{'service': 'call', 'number': '%s', 'seconds': 60, 'session': '~'}";
        var path = subscription + "/authorisations";

        assertThat(api.call("POST", path, withNul(call.formatted("112"))).text())
                .contains("\"allowed\":true");
        assertThat(api.call("POST", path, withNul(call.formatted("06641234567")))
                        .status())
                .isEqualTo(400);
    }

    private static String withNul(String json) {
        return json.replace("~", "\\u0000");
    }
}
