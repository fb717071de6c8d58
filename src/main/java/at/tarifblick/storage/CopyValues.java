package at.tarifblick.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Rows in the text format of PostgreSQL's {@code COPY}. Each value is followed by a tab, and a row's last by a line feed. */
final class CopyValues implements Values {
    private static final String NULL = "\\N\t";

    private final StringBuilder rows = new StringBuilder();

    @Override
    public Values text(@Nullable String value) {
        if (value == null) {
            rows.append(NULL);
        } else {
            rows.append(value.replace("\\", "\\\\")
                            .replace("\t", "\\t")
                            .replace("\n", "\\n")
                            .replace("\r", "\\r"))
                    .append('\t');
        }
        return this;
    }

    @Override
    public Values number(long value) {
        rows.append(value).append('\t');
        return this;
    }

    @Override
    public Values numberOrNull(@Nullable Long value) {
        return value == null ? text(null) : number(value);
    }

    @Override
    public Values flag(boolean value) {
        rows.append(value ? 't' : 'f').append('\t');
        return this;
    }

    @Override
    public Values time(Instant value) {
        return text(value.toString());
    }

    @Override
    public Values day(@Nullable LocalDate value) {
        return text(value == null ? null : value.toString());
    }

    void endRow() {
        rows.setCharAt(rows.length() - 1, '\n');
    }

    byte[] bytes() {
        return rows.toString().getBytes(UTF_8);
    }
}
