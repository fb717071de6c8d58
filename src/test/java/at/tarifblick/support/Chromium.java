package at.tarifblick.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One browser for all tests. A profile is used again without its cookies, as a warm cache saves most of a page's loading. */
final class Chromium {
    private static final int PATIENCE_MILLIS = 15_000;
    private static final Map<BrowserContext, Device> PROFILES = new HashMap<>();
    private static Browser browser;

    record Device(int width, int height, ColorScheme scheme, String locale) {}

    private Chromium() {}

    static synchronized Page open(Device device) {
        var profile = PROFILES.keySet().stream()
                .filter(known ->
                        PROFILES.get(known).equals(device) && known.pages().isEmpty())
                .findFirst()
                .orElseGet(() -> newProfile(device));
        return profile.newPage();
    }

    static synchronized void close(Page page) {
        var profile = page.context();
        page.close();
        if (profile.pages().isEmpty()) {
            profile.setOffline(false);
            profile.clearCookies();
        }
    }

    private static BrowserContext newProfile(Device device) {
        if (browser == null) {
            browser = launch();
        }
        var profile = browser.newContext(new Browser.NewContextOptions()
                .setViewportSize(device.width(), device.height())
                .setColorScheme(device.scheme())
                .setLocale(device.locale())
                .setReducedMotion(ReducedMotion.REDUCE));
        profile.setDefaultTimeout(PATIENCE_MILLIS);
        PROFILES.put(profile, device);
        return profile;
    }

    private static Browser launch() {
        var launch = new BrowserType.LaunchOptions()
                .setArgs(List.of(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-quic",
                        "--disable-sync",
                        "--disable-gpu"));
        installed().ifPresent(launch::setExecutablePath);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        return Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                .chromium()
                .launch(launch);
    }

    private static Optional<Path> installed() {
        var onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable);
        return Optional.ofNullable(System.getenv("TARIFBLICK_CHROMIUM"))
                .map(Path::of)
                .or(onPath::findFirst);
    }
}
