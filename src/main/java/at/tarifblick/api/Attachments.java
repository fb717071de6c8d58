package at.tarifblick.api;

import at.tarifblick.documents.Download;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Sends a download. */
public final class Attachments {
    private Attachments() {}

    public static void send(Download download, HttpServletResponse response) throws IOException {
        response.setContentType(download.contentType());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(download.fileName())
                        .build()
                        .toString());
        download.content().writeTo(response.getOutputStream());
    }
}
