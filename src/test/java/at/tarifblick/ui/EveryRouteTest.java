package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Errands;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.Scope;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.factors.AuthenticatorApp;
import at.tarifblick.identity.factors.Authenticators;
import at.tarifblick.intake.FileFormats;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Line;
import at.tarifblick.support.Post;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import com.microsoft.playwright.options.RequestOptions;
import com.vaadin.flow.router.Route;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Finds every screen, download and API path by itself, so that a new one is checked, or fails for want of a rule. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryRouteTest {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";

    enum Who {
        STRANGER,
        BETWEEN_FACTORS,
        WRONG_CUSTOMER,
        LINE_USER,
        OWNER,
        AGENT,
        ADMINISTRATOR
    }

    /** Each pattern of paths with the first of those above who may enter. */
    private static final Map<String, Who> RULES = Map.of(
            "sign-in|first-sign-in|second-factor|forgot-password|password/.*|email/.*|brand/.*|error|api/v1/openapi.*",
            Who.STRANGER,
            "|account|account/whole|lost-phone",
            Who.WRONG_CUSTOMER,
            "line/1(/charges(/year)?|/tariff|/cost-control|/roaming|/help(/lost-phone|/no-internet)?)?|download/line/1/2025-02.csv",
            Who.LINE_USER,
            "line/1/(?!charges|tariff$|cost-control|roaming|help).*|line/1/help/messages|download/((invoices|credit-notes)/.*|line/1/[a-z]+)",
            Who.OWNER,
            "desk.*|download/desk/.*",
            Who.AGENT,
            "admin/.*|download/admin/.*",
            Who.ADMINISTRATOR);

    private static final Map<String, Scope> SCOPES = Map.of(
            "usage|imports/.*/reversal",
            Scope.USAGE,
            "customers",
            Scope.CUSTOMERS,
            ".*/months/.*|(subscriptions|customers)/[^/]+|customers/.*/(invoices|balance)|(invoices|credit-notes)/.*/pdf",
            Scope.READ,
            ".*/(refills|automatic-refills|bars|limits|continuation)(/.*)?",
            Scope.CONTROL,
            "subscriptions|.*/(tariff-change|end|fees|contact)",
            Scope.CONTRACTS,
            ".*/authorisations",
            Scope.AUTHORISATIONS,
            "bill-runs|invoices/.*/(payment|cancellation)",
            Scope.BILLING,
            "corrections|.*/corrections|.*/events",
            Scope.CORRECTIONS,
            "direct-debits.*|bank-statements",
            Scope.PAYMENTS,
            "backups",
            Scope.BACKUP);

    private final TestPortal portal = new TestPortal(Map.of(
            "tarifblick.operator.name",
            "Sample Mobile",
            "tarifblick.operator.accent",
            "#ffb300",
            "tarifblick.operator.hotline",
            "0800 000 000",
            "tarifblick.operator.logo",
            "src/test/resources/logo.png",
            "tarifblick.operator.imprint-url",
            "https://example.org/imprint",
            "tarifblick.operator.privacy-url",
            "https://example.org/privacy",
            "tarifblick.operator.accessibility-url",
            "https://example.org/accessibility",
            "tarifblick.operator.iban",
            Bank.IBAN,
            "tarifblick.operator.creditor-id",
            "AT61ZZZ01234567890"));
    private final Map<Who, String> logins = new EnumMap<>(Who.class);
    private Line line;
    private Line second;

    /** So that no screen is empty, and the hostile text stands wherever a user can put text. */
    @BeforeAll
    void fill() {
        line = portal.line(Sheets.LIWEST, HOSTILE, "2023-07-01")
                .withPassword()
                .useDaily("2025-02-01", "2025-03-19", megabytes(2700))
                .use(megabytes(5).in("CH"), call("+4930123456", 61));
        second = line.sibling(Sheets.UPC_20).useDaily("2025-02-01", "2025-03-19", megabytes(550));
        var agent = portal.staff(Role.AGENT);
        logins.putAll(Map.of(
                Who.OWNER,
                line.row().email(),
                Who.WRONG_CUSTOMER,
                portal.line(Sheets.LIWEST).withPassword().row().email(),
                Who.AGENT,
                agent.email(),
                Who.ADMINISTRATOR,
                portal.staff(Role.ADMINISTRATOR).email()));
        var guarded = portal.staff(Role.ADMINISTRATOR);
        var session = ((SignIn.Result.Granted)
                        portal.get(SignIn.class).attempt(guarded.email(), TestPortal.PASSWORD, ""))
                .session();
        var secret = Authenticators.newSecret();
        portal.get(OwnFactors.class)
                .addApp(
                        portal.get(OwnAccount.class).vouch(session, TestPortal.PASSWORD),
                        secret,
                        AuthenticatorApp.code(secret, portal.clock.instant()));
        logins.put(Who.BETWEEN_FACTORS, guarded.email());
        logins.put(Who.LINE_USER, "user@example.org");
        portal.get(LineUsers.class).invite(line.owner(), line.id(), HOSTILE, "user@example.org");
        portal.accept(portal.mailsTo("user@example.org").getFirst().link());
        portal.api()
                .csv(
                        "usage?name=" + URLEncoder.encode(HOSTILE, UTF_8),
                        line.file(call("1234", 1).at(TestClock.at("2025-03-01T10:00"), HOSTILE)) + "x," + HOSTILE
                                + "\n");
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
        portal.get(Objections.class).raise(line.owner(), 1, line.id(), null, HOSTILE);
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 1), new Progress());
        var corrections = portal.get(Corrections.class);
        corrections.apply(
                Actor.SYSTEM.because(HOSTILE), new Correction.CancelRun(YearMonth.of(2025, 1)), new Progress());
        corrections.apply(agent.actor().because(HOSTILE), line.id(), new Correction.Credit(new BigDecimal("80")));
        portal.get(Audit.class)
                .note(agent.actor().because(HOSTILE), line.subscription().subject(), HOSTILE);
        var bank = new Bank(portal);
        bank.withMandate(line);
        bank.draw();
        bank.book(Camt.Payment.transfer("1.00", HOSTILE).from(HOSTILE));
        portal.get(ApiTokens.class).issue(Actor.SYSTEM, HOSTILE, Set.of(Scope.READ));
        portal.get(FileFormats.class).save(Actor.SYSTEM, "1", "kind: usage");
        portal.get(Errands.class).choosePaper(line.owner(), line.customerId(), true);
        portal.get(ManualEntries.class).grantDelay(agent.actor(), line.customerId(), LocalDate.of(2025, 5, 1));
        new Post(portal).print();
        portal.network.answerWith(500);
        line.webhooks();
    }

    @AfterAll
    void stop() {
        portal.close();
    }

    @ParameterizedTest
    @EnumSource
    void eachRouteOpensToThoseWhomItsRuleNames(Who who) {
        try (var tab = Tab.desktop(portal.address())) {
            boolean anonymous = who.compareTo(Who.BETWEEN_FACTORS) <= 0;
            if (who == Who.BETWEEN_FACTORS) {
                tab.trySignIn(logins.get(who), TestPortal.PASSWORD).shows("Zweiter Faktor");
            } else if (anonymous) {
                tab.go("sign-in");
            } else {
                tab.signIn(logins.get(who));
            }
            for (var path : screens()) {
                if (anonymous && ruleFor(RULES, path) != Who.STRANGER) {
                    assertThat(tab.page
                                    .request()
                                    .get(portal.address() + "/" + path)
                                    .url())
                            .as("%s as %s, by its address", path, who)
                            .endsWith("/sign-in");
                }
                var refusal = anonymous ? "Anmelden" : "Seite nicht gefunden";
                boolean shown = !(path.matches("|sign-in") ? tab.go(path) : tab.jump(path))
                                .heading()
                                .equals(refusal)
                        || path.equals("sign-in");
                assertThat(shown).as("%s as %s", path, who).isEqualTo(who.compareTo(ruleFor(RULES, path)) >= 0);
                if (who.compareTo(Who.LINE_USER) < 0) {
                    tab.lacks(line.number().national());
                }
            }
            for (var path : mappings().keySet().stream()
                    .filter(each -> !each.equals("error"))
                    .toList()) {
                int status = tab.page
                        .request()
                        .fetch(
                                portal.address() + "/" + path,
                                RequestOptions.create()
                                        .setMethod(mappings().get(path))
                                        .setMaxRedirects(0))
                        .status();
                boolean allowed = !needsToken(path) && who.compareTo(ruleFor(RULES, path)) >= 0;
                assertThat(status).as("%s as %s", path, who).isIn(allowed ? List.of(200) : List.of(302, 401, 403, 404));
            }
        }
    }

    @Test
    void eachApiPathOpensToItsOwnScopeAlone() {
        var paths =
                mappings().keySet().stream().filter(EveryRouteTest::needsToken).toList();
        assertThat(paths).hasSizeGreaterThanOrEqualTo(9);
        for (var scope : Scope.values()) {
            var api = portal.api().with(portal.get(ApiTokens.class).issue(Actor.SYSTEM, scope.name(), Set.of(scope)));
            for (var path : paths) {
                var answer = api.send(mappings().get(path), "/" + path, HttpRequest.BodyPublishers.noBody());
                assertThat(answer.status() == 403)
                        .as("%s with %s", path, scope)
                        .isEqualTo(scope != ruleFor(SCOPES, path.substring("api/v1/".length())));
                assertThat(answer.status()).as(path).isIn(200, 400, 403, 409, 415, 422);
            }
            assertThat(api.get("/actuator/prometheus").status()).isEqualTo(scope == Scope.METRICS ? 200 : 403);
            assertThat(api.get("/actuator/env").status()).isEqualTo(404);
        }
    }

    /** German and light on a desktop; English and dark on a phone. The other two pairs take two minutes more, and run on request. */
    @ParameterizedTest
    @EnumSource
    void everyScreenIsAccessibleFitsItsWindowAndKeepsTextAsText(Language language) {
        var flaws = new ArrayList<String>();
        for (var who : List.of(Who.STRANGER, Who.OWNER, Who.ADMINISTRATOR)) {
            try (var tab = language == Language.GERMAN ? Tab.desktop(portal.address()) : Tab.phone(portal.address())) {
                if (language == Language.ENGLISH) {
                    tab.go("sign-in").press("English").shows("Forgot your password?");
                }
                if (who != Who.STRANGER) {
                    tab.signIn(logins.get(who));
                }
                for (var path : screensOf(who)) {
                    flaws.addAll(
                            inspect(who == Who.STRANGER ? tab.go(path) : tab.jump(path), who + "-" + path, language));
                }
                if (who == Who.OWNER) {
                    var texts = Texts.in(language);
                    flaws.addAll(inspect(
                            tab.jump("line/1/cost-control")
                                    .ask(texts.get("usage.limit.data-abroad"))
                                    .ask(texts.get("control.change")),
                            "dialog",
                            language));
                }
            }
        }
        assertThat(flaws).isEmpty();
    }

    @Test
    void theAccessibilityCheckFindsAFlawThatIsPlanted() {
        try (var tab = Tab.desktop(portal.address()).go("sign-in")) {
            tab.page.evaluate("() => { document.body.append(document.createElement('input')) }");

            assertThat(tab.flaws()).singleElement().asString().contains(" label: <input");
        }
    }

    @Test
    void aHostileNameStaysTextInMails() {
        assertThat(line.mails()).isNotEmpty().allSatisfy(mail -> {
            var page = Jsoup.parse(mail.html());
            assertThat(page.select("[onerror]")).isEmpty();
            assertThat(page.select("img").eachAttr("src"))
                    .as("the logo alone")
                    .singleElement()
                    .asString()
                    .startsWith("cid:");
            assertThat(page.text()).contains(HOSTILE);
            assertThat(mail.text()).contains(HOSTILE);
        });
    }

    @Test
    void cookiesAndHeadersAreSafeBehindATlsProxy() {
        var page = portal.api().with("").get("/sign-in", "X-Forwarded-Proto", "https", "X-Forwarded-For", "192.0.2.7");

        assertThat(page.header("Set-Cookie")).contains("JSESSIONID", "Secure", "HttpOnly", "SameSite=Lax");
        assertThat(page.header("Strict-Transport-Security")).startsWith("max-age=");
        assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
    }

    private static List<String> inspect(Tab tab, String name, Language language) {
        var texts = Texts.in(language);
        assertThat(tab.heading()).as(name).isNotIn(texts.get("error.failed.title"), texts.get("error.not-found.title"));
        assertThat(tab.page.locator("img[src=x]").count()).as(name).isZero();
        assertThat(tab.page.locator("html").getAttribute("lang")).startsWith(language.code());
        tab.picture(name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
        tab.page.evaluate(
                "() => [...document.querySelectorAll('details')].slice(0, 12).forEach(details => details.open = true)");
        var flaws = new ArrayList<>(tab.settle().flaws());
        if (Boolean.getBoolean("tarifblick.test.both-schemes")) {
            flaws.addAll(tab.flawsInTheOtherScheme());
        }
        return flaws;
    }

    private List<String> screensOf(Who who) {
        var further = switch (who) {
            case OWNER -> List.of("line/1/roaming?country=CH", "line/" + second.id() + "/tariff/compare");
            case ADMINISTRATOR ->
                List.of(
                        "line/1",
                        "admin/imports/"
                                + portal.get(ImportLog.class).page(Actor.SYSTEM, 0).items().stream()
                                        .filter(run -> run.rejected() > 0)
                                        .findFirst()
                                        .orElseThrow()
                                        .id());
            default -> List.<String>of();
        };
        var first = who == Who.OWNER ? Who.WRONG_CUSTOMER : who == Who.ADMINISTRATOR ? Who.AGENT : who;
        return Stream.concat(
                        screens().stream()
                                .filter(path -> !path.isEmpty()
                                        && EnumSet.range(first, who).contains(ruleFor(RULES, path))),
                        further.stream())
                .toList();
    }

    /** The owner's subscription, the first import and the owner's invoice all have the id 1. */
    private static List<String> screens() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
        var paths = scanner.findCandidateComponents("at.tarifblick").stream()
                .map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null)
                        .getAnnotation(Route.class)
                        .value()
                        .replaceAll(":\\w+", "1"))
                .sorted()
                .toList();
        assertThat(paths).hasSizeGreaterThan(20);
        return paths;
    }

    /** Each path with its method. */
    private Map<String, String> mappings() {
        var paths = new TreeMap<String, String>();
        portal.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> mapping.getPatternValues()
                        .forEach(pattern -> paths.put(
                                pattern.substring(1)
                                        .replace(
                                                "subscriptions/{number}",
                                                "subscriptions/" + line.number().digits())
                                        .replace("{customer}", line.row().customer())
                                        .replaceAll("\\{month[^}]*}", "2025-02")
                                        .replaceAll("\\{type[^}]*}", "csv")
                                        .replaceAll("\\{kind[^}]*}", "usage")
                                        .replaceAll("\\{\\w+}", "1"),
                                mapping.getMethodsCondition().getMethods().stream()
                                        .findFirst()
                                        .map(Enum::name)
                                        .orElse("GET"))));
        return paths;
    }

    private static boolean needsToken(String path) {
        return path.startsWith("api/") && !path.startsWith("api/v1/openapi");
    }

    private static <T> T ruleFor(Map<String, T> rules, String path) {
        return rules.entrySet().stream()
                .filter(rule -> path.matches(rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No rule says who may open /" + path));
    }
}
