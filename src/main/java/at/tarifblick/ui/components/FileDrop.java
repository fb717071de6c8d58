package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.records.table.TextInput;
import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes one file into a temporary one, which is deleted with the next upload or when the page is left. */
public final class FileDrop extends Div {
    private final AtomicReference<Path> kept = new AtomicReference<>();
    private volatile @Nullable String name;

    public FileDrop(long mostBytes, BiConsumer<String, Path> arrived) {
        var actor = Viewer.actor();
        var upload = new Upload(new UploadHandler() {
            @Override
            public void handleUploadRequest(UploadEvent event) throws IOException {
                actor.requireAdministrator();
                var file = Files.createTempFile("tarifblick-upload", null);
                delete(kept.getAndSet(file));
                try (var in = TextInput.bounded(event.getInputStream(), mostBytes);
                        var out = Files.newOutputStream(file)) {
                    in.transferTo(out);
                }
                name = event.getFileName();
            }
        });
        upload.setMaxFiles(1);
        upload.setMaxFileSize((int) Math.min(Integer.MAX_VALUE, mostBytes));
        upload.setUploadButton(new Button(t("common.choose-file")));
        upload.setDropLabel(new Span(t("common.drop-file")));
        upload.addFileRejectedListener(rejected -> Blocks.toast(t("common.file-too-large", mostBytes)));
        upload.addAllFinishedListener(finished -> {
            upload.clearFileList();
            var file = kept.get();
            if (file != null && name != null) {
                arrived.accept(name, file);
                name = null;
            }
        });
        add(upload);
        addDetachListener(left -> delete(kept.getAndSet(null)));
    }

    private static void delete(@Nullable Path file) {
        try {
            if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
