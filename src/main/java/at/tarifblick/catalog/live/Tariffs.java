package at.tarifblick.catalog.live;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffEdit;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.Section;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Holds the current catalog. A faulty file stops a start; in a running portal, the last sound catalog stays. */
@Service
@DependsOnDatabaseInitialization
public class Tariffs {
    private static final Logger LOG = LoggerFactory.getLogger(Tariffs.class);

    private final Path folder;
    private final boolean withSamples;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private volatile Catalog catalog;
    private volatile List<String> problems = List.of();

    /** What the catalog was last made from. Making it takes far longer than reading that. */
    private List<Object> sources = List.of();

    Tariffs(
            @Value("${tarifblick.tariffs:tariffs}") String folder,
            @Value("${tarifblick.demo:false}") boolean withSamples,
            JdbcClient jdbc,
            Transactions transactions) {
        this.folder = Path.of(folder);
        this.withSamples = withSamples;
        this.jdbc = jdbc;
        this.transactions = transactions;
        catalog = TariffFiles.catalog(files(), billed((id, month) -> true));
        report(catalog.overruled());
    }

    public Catalog catalog() {
        return catalog;
    }

    /** What is wrong with the folder, in English. */
    public List<String> problems() {
        return problems;
    }

    @Scheduled(fixedDelay = 30_000, initialDelay = 30_000)
    public synchronized void reload() {
        try {
            var files = files();
            var billed = billed((id, month) -> true);
            if (!sources.equals(List.of(files, billed))) {
                catalog = TariffFiles.catalog(files, billed);
                sources = List.of(files, billed);
            }
            report(catalog.overruled());
        } catch (FileFault fault) {
            report(String.valueOf(fault.getMessage()).lines().toList());
        }
    }

    /** A draft as it would be read if it lay in the folder, in place of any version with its id and first day. */
    public Tariff draft(Section file) {
        return TariffFiles.draft(file, files());
    }

    /** From now on, these versions bill the month as they stand, whatever becomes of their files. */
    public synchronized void keepAsBilled(YearMonth month, Set<String> tariffIds) {
        reload();
        transactions.run(() -> {
            var kept = jdbc.sql("SELECT tariff_id FROM billed_tariff WHERE billing_month = ?")
                    .param(Columns.of(month))
                    .query(String.class)
                    .set();
            for (var id : tariffIds) {
                catalog.find(id, month)
                        .filter(tariff -> !kept.contains(id))
                        .ifPresent(tariff -> jdbc.sql("INSERT INTO billed_tariff VALUES (?, ?, ?, ?)")
                                .params(id, Columns.of(month), catalog.contentOf(tariff), lastDayIn(month, tariff))
                                .update());
            }
        });
        reload();
    }

    private static LocalDate lastDayIn(YearMonth month, Tariff tariff) {
        var until = tariff.version().until();
        return until != null && until.isBefore(month.atEndOfMonth()) ? until : month.atEndOfMonth();
    }

    /** The months that a version has billed, oldest first. */
    public List<YearMonth> billedBy(String id, LocalDate from) {
        return jdbc
                .sql("SELECT billing_month FROM billed_tariff WHERE tariff_id = ? ORDER BY billing_month")
                .param(id)
                .query((row, index) -> Columns.month(row.getInt(1)))
                .list()
                .stream()
                .filter(month -> catalog.find(id, month)
                        .filter(tariff -> tariff.version().from().equals(from))
                        .isPresent())
                .toList();
    }

    /** Whether the folder is sound, and a billed version's file says something else than its invoices did. */
    public boolean isMended(String id, LocalDate from) {
        return problems.equals(catalog.overruled())
                && problems.stream().anyMatch(problem -> problem.contains(" " + id + "@" + from + " "));
    }

    /** The catalog as it will be once a billed version follows its file again. */
    public Catalog withMended(String id, LocalDate from) {
        var released = billedBy(id, from);
        return TariffFiles.catalog(
                files(), billed((tariffId, month) -> !(tariffId.equals(id) && released.contains(month))));
    }

    /** In what a billed version's file differs from what was billed. */
    public List<TariffEdit> editsOf(String id, LocalDate from) {
        var billed = catalog;
        var mended = withMended(id, from);
        return billedBy(id, from).stream()
                .findFirst()
                .flatMap(month -> billed.find(id, month)
                        .flatMap(before -> mended.find(id, month)
                                .map(after -> TariffEdit.between(billed.contentOf(before), mended.contentOf(after)))))
                .orElse(List.of());
    }

    /** For a month whose invoices are cancelled: its versions follow their files again. One that has no file any more is kept. */
    public synchronized void release(YearMonth month, Predicate<String> tariffIds) {
        try {
            var inFiles = TariffFiles.catalog(files());
            inFiles.ids().stream()
                    .filter(id -> tariffIds.test(id) && inFiles.find(id, month).isPresent())
                    .forEach(id -> jdbc.sql("DELETE FROM billed_tariff WHERE tariff_id = ? AND billing_month = ?")
                            .params(id, Columns.of(month))
                            .update());
        } catch (FileFault fault) {
            LOG.warn("The versions that billed {} stay as they are, since a tariff file is faulty", month);
        }
        reload();
    }

    private List<Section> files() {
        var files = TariffFiles.shippedAnd(folder);
        return withSamples ? TariffFiles.withSamples(files) : files;
    }

    private List<TariffFiles.Billed> billed(BiPredicate<String, YearMonth> staysAsBilled) {
        var billed = new ArrayList<TariffFiles.Billed>();
        jdbc.sql("SELECT billing_month, content, last_day, tariff_id FROM billed_tariff")
                .query(row -> {
                    var month = Columns.month(row.getInt(1));
                    if (staysAsBilled.test(row.getString(4), month)) {
                        billed.add(new TariffFiles.Billed(
                                month,
                                row.getString(2),
                                requireNonNullElse(row.getObject(3, LocalDate.class), month.atDay(1))));
                    }
                });
        return billed;
    }

    private void report(List<String> found) {
        if (!found.equals(problems)) {
            found.forEach(problem -> LOG.warn("Tariff files: {}", problem));
        }
        problems = found;
    }
}
