package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Role;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.support.Chromium.Device;
import at.tarifblick.wording.Language;
import at.tarifblick.yaml.YamlFile;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tab of the real Chromium, used by the names that a person sees. Closing it fails on any script error. */
public final class Tab implements AutoCloseable {

    private static final String AXE = new String(YamlFile.resourceBytes("axe.min.js"), UTF_8);

    public final Page page;
    private final String address;
    private final List<String> errors = new ArrayList<>();

    private Tab(Page page, String address) {
        this.page = page;
        this.address = address;

        page.onPageError(errors::add);
        page.onConsoleMessage(message -> Optional.of(message.text())
                .filter(text -> text.contains("Content Security Policy"))
                .ifPresent(errors::add));
        page.onDialog(dialog -> errors.add("A script opened a dialog: " + dialog.message()));
    }

    public static Tab desktop(String address) {
        return open(address, new Device(1366, 860, ColorScheme.LIGHT, "de-AT"));
    }

    public static Tab phone(String address) {
        return phone(address, "de-AT");
    }

    public static Tab phone(String address, String locale) {
        return open(address, new Device(360, 740, ColorScheme.DARK, locale));
    }

    private static Tab open(String address, Device device) {
        return new Tab(Chromium.open(device), address);
    }

    /** Gives the device Chromium's virtual authenticator, whose user always passes its check. */
    public Tab withAuthenticator() {
        var devTools = page.context().newCDPSession(page);
        devTools.send("WebAuthn.enable");
        devTools.send(
                "WebAuthn.addVirtualAuthenticator",
                JsonParser.parseString(
                                "{options: {protocol: 'ctap2', transport: 'internal', hasResidentKey: true, hasUserVerification: true, isUserVerified: true}}")
                        .getAsJsonObject());
        return this;
    }

    public Tab signOut() {
        page.locator(".sign-out").first().dispatchEvent("click");
        page.locator("input[name=username]").waitFor();
        return settle();
    }

    /** Another tab of the same session. */
    public Tab another() {
        return new Tab(page.context().newPage(), address);
    }

    public Tab go(String path) {
        page.navigate(path.startsWith("http") ? path : address + "/" + path);
        page.locator("h1").waitFor();
        return settle();
    }

    /** As by a link within the portal, which is quicker than loading the page anew. */
    public Tab jump(String path) {
        page.waitForResponse(
                answer -> String.valueOf(answer.request().postData()).contains("ui-navigate"),
                () -> page.evaluate(
                        "path => { const link = Object.assign(document.body.appendChild(document.createElement('a')), {href: '/' + path}); link.click(); link.remove() }",
                        path));
        settle().page.locator("h1").waitFor();
        return this;
    }

    /** The browser's Back button. */
    public Tab back() {
        page.waitForResponse(
                answer -> String.valueOf(answer.request().postData()).contains("ui-navigate"),
                () -> page.evaluate("() => history.back()"));
        return settle();
    }

    /** The browser's Back button while a sheet is open, which it closes. */
    public Tab backOutOfSheet() {
        page.evaluate("() => history.back()");
        PlaywrightAssertions.assertThat(page.locator("vaadin-dialog")).hasCount(0);
        return settle();
    }

    /** Posts the form without loading its page, unless that is open. */
    public Tab signIn(String login) {
        if (page.locator("input[name=username]").count() > 0) {
            return submitSignIn(login, TestPortal.PASSWORD).awaitMenu();
        }
        page.request()
                .post(
                        address + "/sign-in",
                        RequestOptions.create()
                                .setMaxRedirects(0)
                                .setForm(
                                        FormData.create().set("username", login).set("password", TestPortal.PASSWORD)));
        page.navigate(address + "/");
        return awaitMenu();
    }

    /** As a new member of staff. */
    public Tab signInInEnglish(TestPortal portal, Role role) {
        var staff = portal.staff(role);
        portal.get(OwnAccount.class).chooseLanguage(staff.actor(), Language.ENGLISH);
        signIn(staff.email())
                .page
                .waitForFunction(
                        "tag => document.activeElement.tagName === tag", role == Role.ADMINISTRATOR ? "H1" : "INPUT");
        return this;
    }

    public Tab trySignIn(String login, String password) {
        return go("sign-in").submitSignIn(login, password);
    }

    /** On the sign-in screen that is already shown. */
    public Tab submitSignIn(String login, String password) {
        page.locator("input[name=username]").fill(login);
        page.locator("input[name=password]").fill(password);
        page.keyboard().press("Enter");
        return this;
    }

    public Tab awaitMenu() {
        page.locator("nav.menu").waitFor();
        return settle();
    }

    /** Waits until the server has answered all that was sent. */
    public Tab settle() {
        page.waitForFunction(
                "() => !Object.values(window.Vaadin?.Flow?.clients ?? {}).some(client => client.isActive?.())");
        return this;
    }

    /** Waits for the field before it reads the SMS, as the code is sent when the field appears. */
    public Tab fillCodeSentTo(Line line, String label) {
        field(label).waitFor();
        return fill(label, line.lastCode());
    }

    /** A row or a switch is known by its title alone. */
    public Locator button(String name) {
        var title = page.locator(".row-title").and(page.getByText(name, new Page.GetByTextOptions().setExact(true)));
        return scope().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .or(scope().locator("button.row", new Locator.LocatorOptions().setHas(title)))
                .first();
    }

    public Tab press(String name) {
        button(name).click();
        return settle();
    }

    /** Imports the file that is previewed, and waits for its own page, as the list says "Finished" of earlier ones. */
    public Tab runImport() {
        press("Import").page.waitForURL(Pattern.compile("/imports/\\d+$"));
        return shows("Finished");
    }

    /** Presses a button that opens a dialog. */
    public Tab ask(String name) {
        button(name).click();
        dialog().locator(".stack").first().waitFor();
        return settle();
    }

    /** Presses the button that closes a dialog. */
    public Tab confirm(String name) {
        button(name).click();
        PlaywrightAssertions.assertThat(page.locator("vaadin-dialog .form")).hasCount(0);
        return settle();
    }

    public Tab follow(String name) {
        var link = page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
        var before = page.url();
        boolean leaves = (boolean)
                link.evaluate(
                        "a => a.href !== location.href && !a.hash && !a.target && !a.hasAttribute('download') && !a.hasAttribute('router-ignore')");
        link.click();
        // The router asks the server a moment after the click, and changes the address once it has the answer.
        if (leaves) {
            page.waitForURL(url -> !url.equals(before));
        }
        return settle();
    }

    public Tab fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    public Locator field(String label) {
        return scope().getByLabel(label).and(page.locator("input, textarea")).first();
    }

    /** In a select or a combo box. */
    public Tab choose(String label, String option) {
        var select = scope().locator("vaadin-select").filter(new Locator.FilterOptions().setHasText(label));
        if (select.count() > 0) {
            select.first().click();
        } else {
            field(label).fill(option);
        }
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option))
                .first()
                .click();
        return settle();
    }

    public Tab shows(String... texts) {
        Stream.of(texts)
                .forEach(text -> PlaywrightAssertions.assertThat(page.locator("body"))
                        .containsText(text, new LocatorAssertions.ContainsTextOptions().setUseInnerText(true)));
        return this;
    }

    public Tab openMeters() {
        return ask("Details");
    }

    /** How often the screen is tapped during some steps. They must not load the page anew. */
    public int tapsOf(Runnable steps) {
        page.evaluate("() => { window.taps = 0; onpointerdown = () => window.taps++ }");
        steps.run();
        return (int) page.evaluate("() => window.taps");
    }

    /** Whether all that a selector finds is in sight without scrolling, above the menu of a phone. */
    public boolean showsAtOnce(String selector) {
        double menu = page.locator("nav.menu").boundingBox().y;
        var parts = page.locator(selector).all();
        return !parts.isEmpty()
                && parts.stream().map(Locator::boundingBox).allMatch(box -> box.y >= 0 && box.y + box.height <= menu);
    }

    public Tab lacks(String text) {
        PlaywrightAssertions.assertThat(page.locator("body")).not().containsText(text);
        return this;
    }

    /** Moves the focus by Tab alone, until it is on something with this name. */
    public Tab tabTo(String name) {
        for (int presses = 0; presses < 80; presses++) {
            page.keyboard().press("Tab");
            var focused = page.evaluate(
                    "() => (e => e.matches('body, div') ? '' : e.getAttribute('aria-label') ?? e.labels?.[0]?.innerText ?? e.innerText)(document.activeElement)");
            if (String.valueOf(focused).replace('\u00a0', ' ').contains(name)) {
                return this;
            }
        }
        throw new AssertionError("The keyboard does not reach " + name);
    }

    public Tab key(String key) {
        page.keyboard().press(key);
        return settle();
    }

    public Tab type(String text) {
        page.keyboard().type(text);
        return this;
    }

    public String heading() {
        return page.locator("h1").innerText();
    }

    /** What axe-core finds against WCAG 2.2 A and AA, and whether the page is wider than the window. */
    public List<String> flaws() {
        return flaws("tag", "wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
    }

    /** A colour scheme changes nothing but colours. */
    public List<String> flawsInTheOtherScheme() {
        boolean dark = Boolean.TRUE.equals(page.evaluate("() => matchMedia('(prefers-color-scheme: dark)').matches"));
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.LIGHT : ColorScheme.DARK));
        var flaws = flaws("rule", "color-contrast", "link-in-text-block");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.DARK : ColorScheme.LIGHT));
        return flaws;
    }

    private List<String> flaws(String kind, String... which) {
        page.waitForFunction(
                "() => document.getAnimations().every(animation => animation.playState !== 'running' || animation.effect.getTiming().iterations === Infinity)");
        var flaws = new ArrayList<String>();
        if (Boolean.TRUE.equals(page.evaluate("() => !window.axe"))) {
            page.evaluate(AXE);
        }
        var found = (List<?>) page.evaluate("""
async runOnly => (await axe.run({runOnly, resultTypes: ['violations']})).violations
    .map(rule => `${location} ${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`)""", Map.of("type", kind, "values", List.of(which)));
        found.forEach(flaw -> flaws.add(flaw.toString()));
        if (Boolean.TRUE.equals(page.evaluate("() => document.documentElement.scrollWidth > innerWidth"))) {
            flaws.add(page.url() + " scrolls sideways");
        }
        return flaws;
    }

    /** Leaves a picture under {@code target/screenshots} to look at. */
    public void picture(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(dialog().count() == 0)
                .setPath(Path.of("target/screenshots", name + "-" + page.viewportSize().width + ".png")));
    }

    public Locator dialog() {
        return page.locator("vaadin-dialog[opened]").last();
    }

    private Locator scope() {
        return dialog().count() > 0 ? dialog() : page.locator("body");
    }

    @Override
    public void close() {
        Chromium.close(page);
        assertThat(errors).isEmpty();
    }
}
