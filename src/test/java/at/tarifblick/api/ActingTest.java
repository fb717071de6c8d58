package at.tarifblick.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LIWEST costs €20.00 a month, and offers 1 GB for €3.90 once 80 % of its 60 GB are used. */
@Tag("database")
class ActingTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);
    private final String path = "subscriptions/" + line.number().digits();

    @Test
    void aRefillIsBookedOnceForEachKey() {
        var order = "{'id': 'data-1000'}";
        assertThat(api.call("POST", path + "/refills", order, "Idempotency-Key", path)
                        .text())
                .contains("422", "not on offer");
        line.use(Uses.megabytes(50_000));
        assertThat(api.call("POST", path + "/refills", "{'id': 'data-1000', 'price': '2.90'}")
                        .text())
                .contains("It costs €3.90, not €2.90.");

        var answers = new CopyOnWriteArrayList<String>();
        Runnable book = () -> answers.add(api.call("POST", path + "/refills", order, "Idempotency-Key", path)
                .text());
        Race.of(book, book, book);
        assertThat(Set.copyOf(answers)).singleElement().asString().contains("\"total\":\"23.90\"");
        assertThat(api.call("POST", path + "/refills", "{'id': 'data-5000'}", "Idempotency-Key", path)
                        .text())
                .contains("422", "another request");
        assertThat(api.call("POST", path + "/refills", order)
                        .json()
                        .at("/allowances")
                        .toString())
                .contains("\"left\":" + 12_000 * Uses.MB);
        assertThat(line.total()).isEqualTo("27.80");
        assertThat(line.orders()).hasSize(2);
    }

    @Test
    void aRequestThatIsTurnedAwayChangesNothing() {
        assertThat(api.call("POST", path + "/fees", "{'id': 'sim-swap'}", "Accept", "text/plain")
                        .status())
                .isEqualTo(406);
        assertThat(api.call("POST", path + "/fees", "{'id': 'sim-swap', 'prize': '1.00'}")
                        .text())
                .contains("400", "There is no field prize.");
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void aNewContractTakesEveryColumnOfTheCustomerFile() {
        assertThat(api.get("openapi")
                        .json()
                        .at("/components/schemas/NewContract/properties")
                        .propertyNames())
                .containsAll(CustomerFile.ALL_COLUMNS);
        assertThat(api.call(
                                "POST",
                                "subscriptions",
                                "{'customer': 'Shop %d', 'name': 'Sample', 'number': '0677 9%06d', 'tariff': 'liwest-go-5g', 'start': '2025-03-01', 'bars': 'roaming', 'end': '2027-03-31'}"
                                        .formatted(line.id(), line.id()))
                        .text())
                .contains("\"bars\":[\"roaming\"]", "\"end\":\"2027-03-31\"");
    }

    @Test
    void aReplyByTextGoesOnPastTheStopOnce() {
        assertThat(api.call("POST", path + "/continuation", "{}").status()).isEqualTo(422);
        line.use(Uses.megabytes(5).in("CH"));
        assertThat(api.get(path).json().get("blocks").toString()).contains("data-outside-eu");

        var after = api.call("POST", path + "/continuation", "{'reason': 'Replied WEITER'}")
                .json();
        assertThat(after.get("blocks")).isEmpty();
        assertThat(after.at("/limits/1/amount").asString()).isEqualTo("120.00");
        assertThat(api.call("POST", path + "/continuation", "{}").status())
                .as("a second reply passes no second stop")
                .isEqualTo(422);
        assertThat(portal.get(Audit.class)
                        .history(Actor.SYSTEM, line.customerId(), 1)
                        .getFirst()
                        .reason())
                .isEqualTo("Replied WEITER");
    }

    @Test
    void limitsAndBarsAreSetAndLiftedButTheLimitAtHomeIsTheCustomersToWaive() {
        api.call("PUT", path + "/bars/roaming", "{'active': true}");
        api.call("PUT", path + "/limits/personal", "{'amount': '0.10'}");
        assertThat(List.of(line.authorise(Uses.megabytes(1).in("IT")), line.authorise(Uses.call("+4930123456", 1))))
                .containsExactly("roaming-barred", "personal-limit");

        assertThat(api.call("PUT", path + "/limits/personal", "{}").text())
                .contains("400", "The field amount is missing");
        assertThat(api.call("PUT", path + "/bars/all", "{'active': true}").text())
                .contains("400", "must be one of data-outside-eu");
        assertThat(api.call("PUT", path + "/limits/data-home", "{'amount': null}")
                        .text())
                .contains("422", "Only the customer");
        api.call("PUT", path + "/limits/personal", "{'amount': null}");
        assertThat(api.call("PUT", path + "/bars/roaming", "{'active': false}")
                        .json()
                        .get("bars"))
                .isEmpty();
        assertThat(line.authorise(Uses.call("+4930123456", 1))).isEqualTo("allowed");
    }

    @Test
    void aCreditWithAKeyIsGivenOnce() {
        for (int again = 0; again < 2; again++) {
            api.call(
                    "POST",
                    path + "/corrections",
                    "{'kind': 'credit', 'amount': '5', 'reason': 'Sorry'}",
                    "Idempotency-Key",
                    path);
        }

        assertThat(line.total()).isEqualTo("15.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /api/v1/nothing               | Accept: text/html              | 404
            GET /api/v1/usage                 | Accept: */*                    | 405
            GET /api/v1/subscriptions/1       | Accept: text/html              | 400
            GET /api/v1/invoices/x/pdf        | Accept: application/pdf        | 400
            GET /api/v1/invoices/99999999/pdf | Accept: application/pdf        | 404
            GET /api/v1//usage                | Accept: */*                    | 400
            GET /api/v1/usage;a=b             | Accept: */*                    | 400
            GET /api/v1/customers/a%2Fb       | Accept: */*                    | 400
            GET /api/v1/customers/%zz         | Accept: */*                    | 400
            GET /api/v1/customers/{a}         | Accept: */*                    | 400
            BREW /api/v1/usage                | Accept: */*                    | 400
            POST /api/v1/usage                | Content-Type: image/png        | 415
            POST /api/v1/usage                | Accept: */*                    | 400
            POST /api/v1/bill-runs            | Content-Type: application/json | 400
            """)
    void everyErrorIsAProblemDocument(String request, String header, int status) throws IOException {
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(portal.address()).getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.0\r\nHost: localhost\r\nAuthorization: Bearer " + Api.MASTER_TOKEN
                                    + "\r\nContent-Length: 0\r\n" + header + "\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains("Content-Type: application/problem+json", "\"status\":" + status, "\"detail\":");
        }
    }
}
