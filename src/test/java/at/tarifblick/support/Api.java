package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A program's view of a running portal. */
public record Api(String address, String token) {
    public static final String MASTER_TOKEN = "the token of the tests";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] body() {
            return response.body();
        }

        public String header(String name) {
            return String.join("\n", response.headers().allValues(name));
        }

        public String text() {
            return new String(body(), UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(body());
        }

        /** The counts of an import: accepted, duplicates, held and rejected. */
        public List<Integer> counts() {
            assertThat(status()).as(this::text).isEqualTo(200);
            return List.of(
                    json().get("accepted").asInt(),
                    json().get("duplicates").asInt(),
                    json().get("held").asInt(),
                    json().get("rejected_count").asInt());
        }
    }

    public Api with(String otherToken) {
        return new Api(address, otherToken);
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Answer csv(String path, String content) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(content), "Content-Type", "text/csv");
    }

    public Answer json(String path, String content) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(content), "Content-Type", "application/json");
    }

    /** Single quotes in the body stand for double ones. */
    public Answer call(String method, String path, String body, String... headers) {
        var all = Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                .toArray(String[]::new);
        return send(method, path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')), all);
    }

    /** A path without a leading slash lies under /api/v1. */
    public Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(address + (path.startsWith("/") ? path : "/api/v1/" + path)))
                .method(method, body);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            var response = HTTP.send(
                    headers.length == 0
                            ? request.build()
                            : request.headers(headers).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
