package at.tarifblick.ui.admin;

import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.Preview;
import at.tarifblick.intake.Previews;
import at.tarifblick.storage.Progress;
import at.tarifblick.ui.Viewer;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** A file that has arrived on the Imports screen, and how it is to be read. */
record Upload(Delivery delivery, Path file) {
    <T> T read(Progress progress, Function<InputStream, T> reading) {
        try (var in = new FilterInputStream(Files.newInputStream(file)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                progress.advance(Math.max(0, count));
                return count;
            }
        }) {
            progress.expect(Files.size(file));
            return reading.apply(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Preview preview(Previews previews) {
        return read(new Progress(), in -> previews.of(Viewer.actor(), delivery, in));
    }
}
