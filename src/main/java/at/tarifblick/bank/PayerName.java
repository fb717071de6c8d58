package at.tarifblick.bank;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name as its words, so that "GROSS JUERGEN" is "Jürgen Groß". Initials and other words of one or two letters are left out. */
record PayerName(Set<String> words) {
    static PayerName of(String name) {
        var plain = name.toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return new PayerName(Stream.of(Normalizer.normalize(plain, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .split("\\P{L}+"))
                .filter(word -> word.length() > 2)
                .collect(Collectors.toSet()));
    }

    /** Whether it has every word of the other, as "Mag. Anna und Max Huber" has those of "Anna Huber". */
    boolean includes(PayerName other) {
        return !other.words.isEmpty() && words.containsAll(other.words);
    }

    /** Whether both are given and cannot be one name, even one that a file has cut off. */
    boolean contradicts(PayerName other) {
        return !isBeginningOf(other) && !other.isBeginningOf(this);
    }

    private boolean isBeginningOf(PayerName other) {
        return words.stream().allMatch(word -> other.words.stream().anyMatch(whole -> whole.startsWith(word)));
    }
}
