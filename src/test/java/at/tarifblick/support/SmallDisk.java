package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A real file system that can be filled: a tmpfs. Only root can mount one, so others skip the test. */
public record SmallDisk(Path path) implements AutoCloseable {
    public static SmallDisk ofMegabytes(int size) throws IOException {
        var path = Files.createTempDirectory("tarifblick-disk");
        boolean mounted = System.getProperty("user.name").equals("root")
                && run("mount", "-t", "tmpfs", "-o", "size=" + size + "m", "tmpfs", path.toString());
        if (!mounted) {
            Files.delete(path);
        }
        assumeTrue(mounted, "no tmpfs can be mounted");
        return new SmallDisk(path);
    }

    /** Takes all the space but so many bytes, as another program might. */
    public void fill(long leaving) {
        try (var out = Files.newOutputStream(filler(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            var block = new byte[1 << 20];
            for (long room = room(leaving); room > 0; room = room(leaving)) {
                out.write(block, 0, (int) Math.min(room, block.length));
            }
        } catch (IOException takenMeanwhile) {
            assertThat(takenMeanwhile).hasMessageContaining("No space left");
        }
    }

    private long room(long leaving) {
        return path.toFile().getUsableSpace() - leaving;
    }

    public void free() throws IOException {
        Files.deleteIfExists(filler());
    }

    private Path filler() {
        return path.resolve("filler");
    }

    private static boolean run(String... command) throws IOException {
        return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
    }

    @Override
    public void close() throws IOException {
        run("umount", "--lazy", path.toString());
        Files.delete(path);
    }
}
