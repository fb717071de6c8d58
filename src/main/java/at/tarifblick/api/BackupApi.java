package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.documents.Download;
import at.tarifblick.storage.DataFolder;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.wording.Phrase;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class BackupApi {
    private final ObjectProvider<EmbeddedDatabase> database;
    private final ObjectProvider<DataFolder> folder;
    private final Audit audit;

    BackupApi(ObjectProvider<EmbeddedDatabase> database, ObjectProvider<DataFolder> folder, Audit audit) {
        this.database = database;
        this.folder = folder;
        this.audit = audit;
    }

    @Operation(
            summary = "A backup of the embedded database, as .tar.gz",
            description = "Scope backup. The portal goes on working meanwhile.")
    @PostMapping("/api/v1/backups")
    synchronized void backUp(@AuthenticationPrincipal Actor actor, HttpServletResponse response) throws IOException {
        var data = folder.getIfAvailable();
        if (data == null) {
            throw new ResponseStatusException(
                    HttpStatus.CONFLICT, "This portal runs on PostgreSQL; back it up with pg_dump.");
        }
        audit.change(actor, Phrase.of("audit.backup"));
        var archive = data.path().resolve("backup-in-progress.tar.gz");
        Files.deleteIfExists(archive);
        try {
            database.getObject().backUpTo(archive);
            response.setContentLengthLong(Files.size(archive));
            Attachments.send(
                    new Download("tarifblick-backup.tar.gz", "application/gzip", out -> Files.copy(archive, out)),
                    response);
        } finally {
            Files.deleteIfExists(archive);
        }
    }
}
