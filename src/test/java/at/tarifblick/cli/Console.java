package at.tarifblick.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs a command in this process, and keeps what it printed. */
public record Console(int status, String out, String err) {
    public static Console run(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Tarifblick.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Console(status, out.toString(), err.toString());
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
