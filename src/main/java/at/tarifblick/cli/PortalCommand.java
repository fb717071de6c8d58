package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.storage.DataFolder;
import at.tarifblick.yaml.FileFault;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.boot.web.server.WebServerException;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code serve} and {@code demo} share: their options, and running until the process is stopped. */
abstract class PortalCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port. Default: 8080.")
    @Nullable
    Integer port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. Default: ./data, and for the demo ./demo-data.")
    @Nullable
    Path data;

    @Mixin
    TariffFolder tariffs = new TariffFolder();

    @Spec
    @Nullable
    CommandSpec spec;

    /** Starts the portal and says where it is. No type of Spring's stands here, as every command would have to load it. */
    abstract void start(Map<String, String> settings, PrintWriter out);

    @Override
    public final Integer call() throws InterruptedException {
        if (port != null && (port < 0 || port > 65_535)) {
            throw new CannotRun("--port must be from 0 to 65535");
        }
        // A faulty tariff file is named before anything starts.
        tariffs.catalog();
        var settings = new HashMap<String, String>();
        Optional.ofNullable(port).ifPresent(number -> settings.put("server.port", number.toString()));
        Optional.ofNullable(data).ifPresent(folder -> settings.put("tarifblick.data", folder.toString()));
        Optional.ofNullable(tariffs.named).ifPresent(folder -> settings.put("tarifblick.tariffs", folder.toString()));
        var out = requireNonNull(spec).commandLine().getOut();
        try {
            start(settings, out);
        } catch (RuntimeException e) {
            throw explained(e);
        }
        out.flush();
        // Spring's shutdown hook closes the portal, and with it the process.
        new CountDownLatch(1).await();
        return 0;
    }

    static RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PortInUseException taken) {
                return new CannotRun("port " + taken.getPort() + " is in use. Choose another with --port.", failure);
            }
            if (cause instanceof WebServerException && cause.equals(failure)) {
                return new CannotRun(String.valueOf(cause.getMessage()), failure);
            }
            if (cause instanceof DataFolder.Unusable
                    || cause instanceof FileFault
                    || (cause instanceof IllegalArgumentException
                            && String.valueOf(cause.getMessage()).startsWith("tarifblick."))) {
                return new CannotRun(String.valueOf(cause.getMessage()), failure);
            }
            if (cause instanceof SQLException || cause instanceof BindException) {
                var what = cause instanceof SQLException
                        ? "the database cannot be opened: " + cause.getMessage()
                        : cause.getMessage() + ": "
                                + NestedExceptionUtils.getMostSpecificCause(cause)
                                        .getMessage();
                return new CannotRun(what, failure);
            }
        }
        return failure;
    }
}
