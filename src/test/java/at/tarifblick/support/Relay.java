package at.tarifblick.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes bytes on to a server on loopback, or swallows them: no answer, no reset, and no word of a closed socket. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean silent;

    public Relay(int serverPort) throws IOException {
        Thread.ofVirtual().start(() -> {
            try {
                while (true) {
                    var client = listener.accept();
                    var server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
                    sockets.addAll(List.of(client, server));
                    Thread.ofVirtual().start(() -> pass(client, server));
                    Thread.ofVirtual().start(() -> pass(server, client));
                }
            } catch (IOException closed) {
                // The test is over.
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void setSilent(boolean silent) {
        this.silent = silent;
    }

    private void pass(Socket from, Socket to) {
        var block = new byte[8192];
        boolean swallowed = false;
        try {
            to.setTcpNoDelay(true);
            for (int count = 0; count >= 0; count = from.getInputStream().read(block)) {
                swallowed |= silent && count > 0;
                if (!swallowed) {
                    to.getOutputStream().write(block, 0, count);
                }
            }
            if (!swallowed && !silent) {
                to.close();
            }
        } catch (IOException closed) {
            // The other direction has ended it.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (var socket : sockets) {
            socket.close();
        }
    }
}
