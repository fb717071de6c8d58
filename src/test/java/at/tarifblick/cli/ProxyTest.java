package at.tarifblick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.support.Api;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Debian's nginx with the shipped configuration, less TLS and Docker's DNS, in front of two servers that answer with their names. */
@EnabledIf("isInstalled")
class ProxyTest {
    private static final String NGINX = "/usr/sbin/nginx";
    private static final int MILLISECONDS_FOR_A_SECOND = 40;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, HttpServer> nodes = new HashMap<>();
    private final List<String> slowRequests = new CopyOnWriteArrayList<>();
    private Process nginx;
    private Api proxy;

    @TempDir
    Path folder;

    static boolean isInstalled() {
        return Files.exists(Path.of(NGINX)) || System.getenv("CI") != null;
    }

    @BeforeEach
    void start() throws IOException {
        int port;
        var shipped = Files.readString(Path.of("docker/nginx.conf"));
        for (var name : List.of("node1", "node2")) {
            shipped = shipped.replace(name + ":8080 resolve", "127.0.0.1:" + startNode(name));
        }
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        var local = Pattern.compile("(proxy_\\w+_timeout +)(\\d+)s;")
                .matcher(shipped)
                .replaceAll(timeout ->
                        timeout.group(1) + Integer.parseInt(timeout.group(2)) * MILLISECONDS_FOR_A_SECOND + "ms;")
                .replaceAll("(?m)^ *(resolver|ssl_\\w+) .*", "")
                .replace("443 ssl", "127.0.0.1:" + port)
                .replace("/var/log/nginx", folder.toString());
        var folders = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        var configuration = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http {" + folders + "\n" + local + "}");
        nginx = new ProcessBuilder(NGINX, "-e", "stderr", "-p", folder.toString(), "-c", configuration.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        proxy = new Api("http://127.0.0.1:" + port, "");
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .until(() -> proxy.get("/").status() == 200);
    }

    private int startNode(String name) throws IOException {
        var node = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        node.setExecutor(threads);
        node.createContext("/slow", neverAnswered -> slowRequests.add(name));
        node.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, name.length());
            try (var body = exchange.getResponseBody()) {
                body.write(name.getBytes(UTF_8));
            }
        });
        node.start();
        nodes.put(name, node);
        return node.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        nginx.destroy();
        nodes.values().forEach(node -> node.stop(0));
        threads.shutdown();
    }

    @Test
    void slowRequestsFailAloneAndADeadNodeIsPassedOver() {
        var before = nodesOfBrowsers("GET");
        assertThat(before).containsOnly("node1", "node2");

        var statuses = Stream.of("GET", "POST", "GET", "POST")
                .map(method -> CompletableFuture.supplyAsync(
                        () -> ask(method, "/slow", 0).status(), threads))
                .toList();
        assertThat(statuses.stream().map(CompletableFuture::join)).containsOnly(504);
        assertThat(slowRequests)
                .as("none is tried on the other node")
                .hasSize(4)
                .containsOnly(before.getFirst());
        assertThat(nodesOfBrowsers("GET")).isEqualTo(before);

        nodes.remove("node1").stop(0);
        assertThat(nodesOfBrowsers("GET")).containsOnly("node2");
        assertThat(nodesOfBrowsers("POST")).containsOnly("node2");
    }

    private List<String> nodesOfBrowsers(String method) {
        return IntStream.range(0, 32)
                .mapToObj(browser -> ask(method, "/", browser).text())
                .toList();
    }

    private Api.Answer ask(String method, String path, int browser) {
        return proxy.send(method, path, HttpRequest.BodyPublishers.noBody(), "Cookie", "route=browser" + browser);
    }
}
