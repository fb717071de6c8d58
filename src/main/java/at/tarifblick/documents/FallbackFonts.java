package at.tarifblick.documents;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Finds TrueType files for the letters that the shipped fonts lack: among the operator's, and then among those installed. */
@Component
class FallbackFonts {
    static final String WIDEST_SHIPPED = "net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";

    private static final List<Path> INSTALLED = List.of(Path.of("/usr/share/fonts"), Path.of("/usr/local/share/fonts"));

    private record Font(Path file, BitSet letters) {}

    private final Supplier<BitSet> shipped = SingletonSupplier.of(FallbackFonts::shippedLetters);
    private final Supplier<List<Font>> fonts;

    FallbackFonts(@Value("${tarifblick.pdf-fonts:}") List<String> named) {
        for (var font : named) {
            if (!Files.isReadable(Path.of(font)) || !isTrueType(Path.of(font))) {
                throw new IllegalArgumentException(
                        "tarifblick.pdf-fonts must name TrueType files that can be read, unlike " + font);
            }
        }
        fonts = SingletonSupplier.of(() -> Stream.concat(
                        named.stream().map(Path::of), INSTALLED.stream().flatMap(FallbackFonts::upright))
                .flatMap(FallbackFonts::read)
                .toList());
    }

    List<Path> neededFor(String text) {
        return text.codePoints()
                .filter(letter -> letter > ' ' && !shipped.get().get(letter))
                .distinct()
                .mapToObj(letter -> fonts.get().stream()
                        .filter(font -> font.letters().get(letter))
                        .limit(1))
                .flatMap(found -> found.map(Font::file))
                .distinct()
                .toList();
    }

    private static Stream<Path> upright(Path folder) {
        try (var files = Files.walk(folder)) {
            return files
                    .filter(file -> isTrueType(file)
                            && !file.getFileName().toString().matches(".*(Bold|Italic|Oblique|Color).*"))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return Stream.empty();
        }
    }

    private static boolean isTrueType(Path file) {
        return file.toString().matches("(?i).*\\.ttf");
    }

    private static Stream<Font> read(Path file) {
        try (var content = new RandomAccessReadBufferedFile(file)) {
            return Stream.of(new Font(file, lettersOf(content)));
        } catch (IOException notAFont) {
            return Stream.empty();
        }
    }

    private static BitSet shippedLetters() {
        try (var content = new RandomAccessReadBuffer(new ClassPathResource(WIDEST_SHIPPED).getContentAsByteArray())) {
            return lettersOf(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BitSet lettersOf(RandomAccessRead content) throws IOException {
        try (var font = new TTFParser().parse(content)) {
            var glyphs = font.getUnicodeCmapLookup();
            var letters = new BitSet();
            for (int glyph = 1; glyph < font.getNumberOfGlyphs(); glyph++) {
                requireNonNullElse(glyphs.getCharCodes(glyph), List.<Integer>of())
                        .forEach(letters::set);
            }
            return letters;
        }
    }
}
