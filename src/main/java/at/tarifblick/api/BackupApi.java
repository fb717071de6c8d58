package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.documents.Download;
import at.tarifblick.storage.Backups;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.storage.Turns;
import at.tarifblick.wording.Phrase;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Backups")
@RestController
class BackupApi {
    private final Turns turns = new Turns(1, Duration.ofSeconds(30));
    private final Optional<EmbeddedDatabase> embedded;
    private final Audit audit;

    BackupApi(Optional<EmbeddedDatabase> embedded, Audit audit) {
        this.embedded = embedded;
        this.audit = audit;
    }

    @Operation(
            summary = "A backup of the embedded database, as .tar.gz",
            description = "Scope backup. The portal goes on working meanwhile.")
    @Sends("application/gzip")
    @PostMapping("/api/v1/backups")
    void backUp(@AuthenticationPrincipal Actor actor, HttpServletResponse response) throws IOException {
        var database = embedded.orElseThrow(() -> new ResponseStatusException(
                HttpStatus.CONFLICT, "This portal runs on PostgreSQL; back it up with pg_dump."));
        var turn = turns.take();
        try (turn) {
            audit.change(actor, Phrase.of("audit.backup"));
            Backups.lend(database, archive -> {
                response.setContentLengthLong(Files.size(archive));
                Attachments.send(
                        new Download("tarifblick-backup.tar.gz", "application/gzip", out -> Files.copy(archive, out)),
                        response);
            });
        }
    }
}
