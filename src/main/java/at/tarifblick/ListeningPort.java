package at.tarifblick;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.boot.web.server.WebServerException;
import org.springframework.core.env.Environment;

/** Tries the portal's port at once. The web server itself opens it last, when the database has been made or upgraded. */
final class ListeningPort {
    private static final int USUAL = 8080;

    private ListeningPort() {}

    static void requireFree(Environment environment) {
        var settings = Binder.get(environment);
        int port = settings.bind("server.port", Integer.class).orElse(USUAL);
        var address = settings.bind("server.address", InetAddress.class).orElse(null);
        if (port < 0) {
            return;
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        } catch (IOException | IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).contains("in use")) {
                throw new PortInUseException(port, e);
            }
            throw new WebServerException(
                    "port " + port + (address == null ? "" : " of " + address.getHostAddress()) + " cannot be opened ("
                            + e.getMessage() + "). Choose another with --port, or check server.address.",
                    e);
        }
    }
}
