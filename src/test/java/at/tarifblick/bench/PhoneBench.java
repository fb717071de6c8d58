package at.tarifblick.bench;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;

import at.tarifblick.Sheets;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** A signed-in subscriber opens the overview in Chromium on a slow line: with an empty cache, and again. */
final class PhoneBench {
    private static final int VISITS = 5;
    private static final int WATCHED_MILLIS = 4000;
    private static final String SLOW_LINE =
            "{offline: false, latency: 150, downloadThroughput: 200000, uploadThroughput: 93750}";
    /** Notes when the figures are first painted, and when the menu is, which takes the scripts. */
    private static final String STOPWATCH = """
            window.seen = {};
            (function look() {
              for (const [name, selector] of [['figures', '[role=meter]'], ['menu', 'nav.menu']]) {
                if ([...document.querySelectorAll(selector)].some(part => part.offsetHeight > 0)) seen[name] ??= performance.now();
              }
              requestAnimationFrame(look);
            })()""";

    private record Visit(double figures, double menu, double kilobytes) {}

    private PhoneBench() {}

    static void run() {
        try (var portal = new TestPortal(Map.of("tarifblick.poll-interval", "5s"))) {
            var line = portal.line(Sheets.LIWEST)
                    .withPassword()
                    .useDaily("2025-03-01", "2025-03-19", megabytes(2700))
                    .use(call("+4930123456", 61));
            var first = new ArrayList<Visit>();
            var second = new ArrayList<Visit>();
            for (int visit = 0; visit < VISITS; visit++) {
                try (var tab = Tab.phone(portal.address())) {
                    var page = tab.signIn(line.row().email()).page;
                    page.navigate("about:blank");
                    page.addInitScript(STOPWATCH);
                    var network = page.context().newCDPSession(page);
                    var bytes = new AtomicLong();
                    network.send("Network.enable");
                    network.send("Network.clearBrowserCache");
                    // The service worker would fetch the page outside the throttle.
                    network.send("Network.setBypassServiceWorker", json("{bypass: true}"));
                    network.send("Network.emulateNetworkConditions", json(SLOW_LINE));
                    network.on(
                            "Network.loadingFinished",
                            done -> bytes.addAndGet(
                                    done.get("encodedDataLength").getAsLong()));
                    first.add(visit(page, portal.address(), bytes));
                    second.add(visit(page, portal.address(), bytes));
                }
            }
            report("First visit", first);
            report("Second visit", second);
        }
    }

    private static Visit visit(Page page, String address, AtomicLong bytes) {
        page.navigate("about:blank");
        bytes.set(0);
        page.navigate(address, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.waitForFunction("window.seen?.menu && performance.now() > " + WATCHED_MILLIS);
        return new Visit(
                ((Number) page.evaluate("seen.figures")).doubleValue(),
                ((Number) page.evaluate("seen.menu")).doubleValue(),
                bytes.get() / 1000.0);
    }

    private static void report(String name, List<Visit> visits) {
        Bench.report(
                "%s: the figures after %.0f ms, the whole screen after %.0f ms; %.0f kB",
                name, median(visits, Visit::figures), median(visits, Visit::menu), median(visits, Visit::kilobytes));
    }

    private static double median(List<Visit> visits, Function<Visit, Double> figure) {
        return Bench.percentile(visits.stream().map(figure).toList(), 50);
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
