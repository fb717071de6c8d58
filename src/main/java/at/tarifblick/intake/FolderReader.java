package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import java.io.InputStream;
import java.util.stream.Stream;

/** Takes the files of a sub-folder of the watched folder that are neither usage nor customers. */
public interface FolderReader {
    String subFolder();

    /** Returns the lines of its report. A file must be safe to take again. */
    Stream<String> read(Actor actor, InputStream file);
}
