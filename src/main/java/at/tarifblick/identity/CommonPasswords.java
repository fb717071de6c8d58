package at.tarifblick.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.operator.Operator;
import com.nulabinc.zxcvbn.Zxcvbn;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** Knows the passwords that a guesser tries early: leaked ones, words, names, dates and keyboard patterns, also disguised. */
@Component
class CommonPasswords {
    /** Below it, zxcvbn expects fewer than a hundred million guesses to find the password. */
    private static final int LOWEST_SCORE = 3;

    /** A longer password is judged by its beginning: 72 signs that could all stand for letters would take two seconds. */
    private static final int MOST_JUDGED = 30;

    /** Its lists are read when the first password is chosen. */
    private static final class Lazy {
        static final Zxcvbn ESTIMATOR = new Zxcvbn();
    }

    private final List<String> localWords;
    private final String ofTheDemo;

    /** The demo shows its password to everyone, so it need not be hard to guess. */
    CommonPasswords(Operator operator, @Value("${tarifblick.demo-password:}") String ofTheDemo) throws IOException {
        this.ofTheDemo = ofTheDemo;
        var brand = operator.name().toLowerCase(Locale.ROOT);
        var listed = new ClassPathResource("passwords/austrian-words.txt")
                .getContentAsString(UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"));
        localWords = Stream.concat(Stream.of(brand.replace(" ", ""), brand), listed)
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .distinct()
                .toList();
    }

    boolean include(String password) {
        // The estimator tries every way to read signs as letters. Those that it reads alike are one sign here.
        var beginning = password.substring(0, Math.min(password.length(), MOST_JUDGED))
                .replaceAll("[{\\[<]", "(")
                .replace('|', '1');
        return !password.equals(ofTheDemo)
                && Lazy.ESTIMATOR.measure(beginning, localWords).getScore() < LOWEST_SCORE;
    }
}
