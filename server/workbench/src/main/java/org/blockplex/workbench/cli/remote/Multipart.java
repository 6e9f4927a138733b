package org.blockplex.workbench.cli.remote;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A body of multipart/form-data, which can be sent again. Files stay on the disk. */
final class Multipart {
    private final String boundary = UUID.randomUUID().toString();
    private final List<BodyPublisher> pieces = new ArrayList<>();

    void text(String field, String value) {
        part("name=\"" + field + "\"", BodyPublishers.ofString(value));
    }

    void file(String field, Path file) throws IOException {
        file(field, String.valueOf(file.getFileName()), BodyPublishers.ofFile(file));
    }

    void file(String field, String fileName, byte[] content) {
        file(field, fileName, BodyPublishers.ofByteArray(content));
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher body() {
        return BodyPublishers.concat(
                Stream.concat(pieces.stream(), Stream.of(BodyPublishers.ofString("--" + boundary + "--\r\n")))
                        .toArray(BodyPublisher[]::new));
    }

    private void file(String field, String fileName, BodyPublisher content) {
        part("name=\"" + field + "\"; filename=\"" + fileName.replaceAll("[\"\\\\\\p{Cntrl}]", "_") + "\"", content);
    }

    private void part(String disposition, BodyPublisher content) {
        pieces.add(BodyPublishers.ofString(
                "--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n"));
        pieces.add(content);
        pieces.add(BodyPublishers.ofString("\r\n"));
    }
}
