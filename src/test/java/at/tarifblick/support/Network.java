package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.numbering.SubscriberNumber;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The host network's end of the webhooks: a real listener on loopback. */
public final class Network implements AutoCloseable {
    public static final String SECRET = "a secret of the tests";

    public record Order(JsonNode json, String body, String id, String timestamp, String signature) {
        public boolean isAbout(SubscriberNumber number) {
            return json.get("subscriber").asString().equals(number.toString());
        }

        public boolean isNotice() {
            return summary().equals("notice");
        }

        /** Such as "block data-home". */
        public String summary() {
            return Stream.of("type", "scope", "bar", "active", "kbit", "refill")
                    .filter(json::has)
                    .map(field -> json.get(field).asString())
                    .collect(Collectors.joining(" "));
        }
    }

    /** Gives the status for a request, and may take its time. */
    public interface Answering {
        int to(Order order) throws InterruptedException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Order> asked = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private final List<Order> taken = new CopyOnWriteArrayList<>();
    private volatile Answering answering = order -> 204;
    private volatile String retryAfter = "";

    public Network() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            var body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            var headers = exchange.getRequestHeaders();
            var order = new Order(
                    JsonMapper.shared().readTree(body),
                    body,
                    headers.getFirst("Webhook-Id"),
                    headers.getFirst("Webhook-Timestamp"),
                    headers.getFirst("Webhook-Signature"));
            asked.add(order);
            try (exchange) {
                int answer = answering.to(order);
                if (answer < 300) {
                    taken.add(order);
                } else if (!retryAfter.isEmpty()) {
                    exchange.getResponseHeaders().set("Retry-After", retryAfter);
                }
                exchange.sendResponseHeaders(answer, -1);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/orders";
    }

    public void answerWith(int status) {
        answerWith(status, "");
    }

    public void answerWith(int status, String retryAfter) {
        this.retryAfter = retryAfter;
        answering = order -> status;
    }

    public void answerBy(Answering answering) {
        retryAfter = "";
        this.answering = answering;
    }

    void forget() {
        asked.clear();
        taken.clear();
        answerWith(204);
    }

    /** Every request that has arrived, whatever its answer. */
    public List<Order> asked() {
        return List.copyOf(asked);
    }

    public List<Order> about(SubscriberNumber number) {
        return taken.stream().filter(order -> order.isAbout(number)).toList();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
