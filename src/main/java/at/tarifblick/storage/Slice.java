package at.tarifblick.storage;

import java.util.List;

/** One page of a longer list. */
public record Slice<T>(List<T> items, boolean hasMore) {
    /** Takes the result of a query that asked for one more than a page. */
    public static <T> Slice<T> of(List<T> oneMoreThanAPage, int size) {
        return new Slice<>(oneMoreThanAPage.stream().limit(size).toList(), oneMoreThanAPage.size() > size);
    }

    public static <T> Slice<T> of(org.springframework.data.domain.Slice<T> page) {
        return new Slice<>(page.getContent(), page.hasNext());
    }
}
