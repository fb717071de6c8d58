package at.tarifblick.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.records.CustomerFormat;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.table.Headings;
import at.tarifblick.wording.Phrase;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The profiles that an import can name: those that ship, those in the operator's folder, and those made on the screen. */
@Service
public class FileFormats {
    private static final Pattern NAME = Pattern.compile("[a-z\\d][a-z\\d-]{0,39}");
    private static final int LONGEST = 100_000;

    /** The watched folder and the API have other uses for these. */
    private static final Set<String> RESERVED = Set.of(Delivery.JSON, "usage", "customers", "done", "failed");

    /** One that is saved can be deleted on the screen. */
    public record Format(String name, FileKind kind, boolean saved) {}

    private final UsageFormats files;
    private final JdbcClient jdbc;
    private final Audit audit;

    FileFormats(@Value("${tarifblick.formats:formats}") String folder, JdbcClient jdbc, Audit audit) {
        files = new UsageFormats(Path.of(folder));
        this.jdbc = jdbc;
        this.audit = audit;
    }

    /** The standard of usage first, and that of customers last of those that are not saved. */
    public List<Format> all() {
        var all = new ArrayList<Format>();
        var saved = jdbc.sql("SELECT name FROM saved_format ORDER BY name")
                .query((row, index) -> row.getString(1))
                .list();
        var inFiles = files.names().stream()
                .filter(name -> !saved.contains(name) || files.hasOwn(name))
                .toList();
        inFiles.forEach(name -> all.add(new Format(name, kindOf(() -> files.profile(name)), false)));
        all.add(new Format(UsageFormats.STANDARD, FileKind.CUSTOMERS, false));
        saved.stream()
                .filter(name -> !inFiles.contains(name))
                .forEach(name -> all.add(new Format(name, kindOf(() -> profile(name)), true)));
        return all;
    }

    /** Returns its name, as it is spelt in an address and for a folder. */
    @Transactional
    public String save(Actor actor, String typedName, String profile) {
        actor.requireAdministrator();
        var name = Stream.of(typedName.strip().split("[^\\p{L}\\d]+"))
                .map(Headings::plain)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining("-"));
        if (!NAME.matcher(name).matches()) {
            throw new Refused("format-name");
        }
        if (RESERVED.contains(name)
                || files.names().contains(name)
                || saved(name).isPresent()) {
            throw new Refused("format-exists", name);
        }
        jdbc.sql("INSERT INTO saved_format VALUES (?, ?)")
                .params(name, Refused.unlessWritten(profile, LONGEST) + "\n")
                .update();
        audit.change(actor, Phrase.of("audit.format-saved", name));
        return name;
    }

    @Transactional
    public void delete(Actor actor, String name) {
        actor.requireAdministrator();
        if (jdbc.sql("DELETE FROM saved_format WHERE name = ?").param(name).update() > 0) {
            audit.change(actor, Phrase.of("audit.format-deleted", name));
        }
    }

    public String text(Actor actor, String name) {
        actor.requireAdministrator();
        return saved(name).orElseThrow(Unavailable::new);
    }

    UsageFormat usage(Delivery delivery) {
        var format = read(delivery, UsageFormats::read).orElse(UsageFormat.STANDARD);
        return delivery.zone() == null ? format : format.in(delivery.zone());
    }

    /** Absent for the standard. */
    Optional<CustomerFormat> customers(Delivery delivery) {
        return read(delivery, profile -> {
            if (!CustomerFormat.isDescribedBy(profile)) {
                throw profile.fault("this profile describes usage; one for customers says \"kind: customers\"");
            }
            return CustomerFormat.read(profile);
        });
    }

    private <F> Optional<F> read(Delivery delivery, Function<Section, F> reading) {
        var name = delivery.format();
        try {
            if (delivery.draft() != null) {
                return Optional.of(reading.apply(parse(name, delivery.draft())));
            }
            return name.equals(UsageFormats.STANDARD) || name.equals(Delivery.JSON)
                    ? Optional.empty()
                    : Optional.of(reading.apply(profile(name)
                            .orElseThrow(() -> UsageFormats.unknown(
                                    name,
                                    all().stream().map(Format::name).distinct().toList()))));
        } catch (IllegalArgumentException | FileFault e) {
            throw new Refused("format", String.valueOf(e.getMessage()));
        }
    }

    /** A saved format keeps its name when a later release ships one that is called the same. */
    private Optional<Section> profile(String name) {
        return files.hasOwn(name)
                ? files.profile(name)
                : saved(name).map(text -> parse(name, text)).or(() -> files.profile(name));
    }

    private Optional<String> saved(String name) {
        return jdbc.sql("SELECT profile FROM saved_format WHERE name = ?")
                .param(name.replace('\0', ' '))
                .query(String.class)
                .optional();
    }

    private static Section parse(String name, String text) {
        return YamlFile.parse(name, text.getBytes(UTF_8));
    }

    /** A faulty one says why when it is used. */
    private static FileKind kindOf(Supplier<Optional<Section>> profile) {
        try {
            return profile.get().filter(CustomerFormat::isDescribedBy).isPresent()
                    ? FileKind.CUSTOMERS
                    : FileKind.USAGE;
        } catch (FileFault faulty) {
            return FileKind.USAGE;
        }
    }
}
