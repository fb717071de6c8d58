package at.tarifblick.documents;

import java.io.IOException;
import java.io.OutputStream;

/** A file whose access check has passed, ready to be written. */
public record Download(String fileName, String contentType, Content content) {
    static final String PDF = "application/pdf";
    static final String CSV = "text/csv;charset=UTF-8";

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
