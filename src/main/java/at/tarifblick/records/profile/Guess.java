package at.tarifblick.records.profile;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.Headings;
import at.tarifblick.records.table.Layout;
import at.tarifblick.records.table.Sample;
import at.tarifblick.records.table.UnreadableFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Places a file's columns by their headings, and by their cells where a heading leaves a doubt. What stays in doubt is noted. */
public final class Guess {
    private record Placed(String column, Vocabulary.Sense sense) {}

    private final FieldSet kind;
    private final Sample sample;
    private final Map<String, FieldSource> sources = new HashMap<>();
    private final List<String> unread;
    private final List<Label> doubts = new ArrayList<>();
    private boolean utc;

    public Guess(FieldSet kind, Sample sample) {
        this.kind = kind;
        this.sample = sample;
        unread = new ArrayList<>(sample.columns());
        kind.fields().stream().filter(unread::remove).forEach(field -> sources.put(field, FieldSource.of(field)));
        if (!unread.isEmpty()) {
            // Release 1 took such a file and derived its ids. Reading another column as the id would bill its records
            // again.
            boolean keepsItsIds = sources.keySet().containsAll(kind.required());
            var open = kind.fields().stream()
                    .filter(field -> !(keepsItsIds && field.equals("id")))
                    .toList();
            open.forEach(this::placeByName);
            open.forEach(field -> placePerhaps(field, true));
            open.forEach(field -> placePerhaps(field, false));
            kind.fields().forEach(this::joinParts);
        }
    }

    /** How a file of that kind is read without a profile. */
    public static Layout layoutOf(FieldSet kind) {
        return new Layout.Open(
                kind.fields(),
                () -> new Label(
                        kind.required().stream()
                                .map(field -> kind.nameOf(field).german())
                                .collect(Collectors.joining(", ")),
                        String.join(", ", kind.required())),
                heading -> kind.vocabulary().knows(heading));
    }

    public Map<String, FieldSource> sources() {
        return Map.copyOf(sources);
    }

    public List<String> unread() {
        return List.copyOf(unread);
    }

    /** Whether a heading says that its times are in UTC. */
    public boolean isUtc() {
        return utc;
    }

    /** Throws {@link UnreadableFile.Unplaced} rather than pass over a doubt. */
    public Mapping mapping() {
        if (!doubts.isEmpty()) {
            throw new UnreadableFile.Unplaced(sample.line(), doubts.getFirst());
        }
        for (var field : kind.guarded()) {
            if (!sources.containsKey(field)) {
                Headings.refuseMisspelt(sample.line(), field, unread);
                if (kind.required().contains(field)) {
                    throw new UnreadableFile.Unplaced(
                            sample.line(), Causes.of("file.column-missing", kind.nameOf(field)));
                }
            }
        }
        return Mapping.of(sources);
    }

    private void placeByName(String field) {
        var named = sources.containsKey(field) ? List.<Placed>of() : unreadIn(field, Vocabulary.Role.NAMES);
        if (named.isEmpty()) {
            return;
        }
        var readable = named.stream()
                .filter(each -> named.size() == 1 || fits(field, each.column(), false))
                .toList();
        var first = (readable.isEmpty() ? named : readable).getFirst();
        readable.stream()
                .skip(1)
                .filter(other -> other.sense().size().compareTo(first.sense().size()) != 0
                        || !meanings(field, other.column()).equals(meanings(field, first.column())))
                .forEach(other -> doubts.add(
                        Causes.of("file.headings-compete", first.column(), other.column(), kind.nameOf(field))));
        place(field, first);
    }

    /** What has only one meaning goes first, as it may settle the rest. */
    private void placePerhaps(String field, boolean onlyCertain) {
        if (sources.containsKey(field)) {
            return;
        }
        var possible = unreadIn(field, Vocabulary.Role.PERHAPS);
        possible.stream()
                .filter(each -> fits(field, each.column(), true)
                        && (!onlyCertain || candidates(field, each.column()).size() == 1))
                .findFirst()
                .or(() -> possible.stream()
                        .filter(each -> !onlyCertain && kind.required().contains(field))
                        .findFirst())
                .ifPresent(placed -> {
                    var candidates = kind.settle(candidates(field, placed.column()), sources.keySet());
                    if (candidates.size() > 1) {
                        doubts.add(Causes.of(
                                "file.heading-ambiguous",
                                placed.column(),
                                kind.nameOf(candidates.get(0)),
                                kind.nameOf(candidates.get(1))));
                    }
                    if (candidates.contains(field)) {
                        place(field, placed);
                    }
                });
    }

    /** That field, and the other open ones that the column could be. */
    private List<String> candidates(String field, String column) {
        return kind.vocabulary().sensesOf(column).stream()
                .filter(sense -> sense.role() == Vocabulary.Role.PERHAPS)
                .map(Vocabulary.Sense::field)
                .filter(other -> other.equals(field) || (!sources.containsKey(other) && fits(other, column, true)))
                .toList();
    }

    private void joinParts(String field) {
        for (var role : List.of(Vocabulary.Role.BEFORE, Vocabulary.Role.AFTER, Vocabulary.Role.LAST)) {
            var source = sources.get(field);
            if (source != null) {
                unreadIn(field, role).stream()
                        .filter(part -> completes(field, source, part.column()))
                        .findFirst()
                        .ifPresent(part -> {
                            var columns = new ArrayList<>(source.columns());
                            columns.add(role == Vocabulary.Role.BEFORE ? 0 : columns.size(), part.column());
                            place(field, part);
                            sources.put(field, FieldSource.joining(columns, null));
                        });
            }
        }
    }

    /** In most of the rows that have both. */
    private boolean completes(String field, FieldSource source, String part) {
        var both = sample.rows().stream()
                .filter(row -> !source.text(row).isEmpty() && !row.text(part).isEmpty())
                .toList();
        return both.stream()
                                .filter(row -> kind.completes(field, source.text(row), row.text(part)))
                                .count()
                        * 2
                > both.size();
    }

    private void place(String field, Placed placed) {
        unread.remove(placed.column());
        utc |= placed.sense().utc();
        sources.put(
                field,
                FieldSource.joining(List.of(placed.column()), placed.sense().unit()));
    }

    private List<Placed> unreadIn(String field, Vocabulary.Role role) {
        return unread.stream()
                .flatMap(column -> kind.vocabulary().sensesOf(column).stream()
                        .filter(sense -> sense.field().equals(field) && sense.role() == role)
                        .map(sense -> new Placed(column, sense)))
                .sorted(Comparator.comparingInt(placed -> placed.sense().rank()))
                .toList();
    }

    /** Whether at least half of its cells could be that field's. */
    private boolean fits(String field, String column, boolean evenEmpty) {
        var cells = sample.cells(column);
        return cells.isEmpty()
                ? evenEmpty
                : cells.stream()
                                        .filter(cell ->
                                                kind.meaningOf(field, cell).isPresent())
                                        .count()
                                * 2
                        >= cells.size();
    }

    private List<Optional<Object>> meanings(String field, String column) {
        return sample.rows().stream()
                .map(row -> kind.meaningOf(field, row.text(column)))
                .toList();
    }
}
