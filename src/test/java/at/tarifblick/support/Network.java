package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.numbering.SubscriberNumber;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The host network's end of the webhooks: a real listener on loopback. */
public final class Network implements AutoCloseable {
    public static final String SECRET = "a secret of the tests";

    public record Order(JsonNode json, String body, String id, String timestamp, String signature) {
        /** Such as "block data-home". */
        public String summary() {
            return Stream.of("type", "scope", "bar", "active", "kbit", "refill")
                    .filter(json::has)
                    .map(field -> json.get(field).asString())
                    .collect(Collectors.joining(" "));
        }
    }

    private final HttpServer server;
    private final List<Order> taken = new CopyOnWriteArrayList<>();
    private volatile int answer = 204;

    Network() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            var body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            var headers = exchange.getRequestHeaders();
            if (answer < 300) {
                taken.add(new Order(
                        JsonMapper.shared().readTree(body),
                        body,
                        headers.getFirst("Webhook-Id"),
                        headers.getFirst("Webhook-Timestamp"),
                        headers.getFirst("Webhook-Signature")));
            }
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/orders";
    }

    public void answerWith(int status) {
        answer = status;
    }

    List<Order> about(SubscriberNumber number) {
        return taken.stream()
                .filter(order -> order.json().get("subscriber").asString().equals(number.toString()))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
