package org.blockplex.workbench.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;

/** What a model printed and wrote, or a solved workbook, as the library keeps it. */
public final class ReportCodec {
    private static final int VERSION = 1;

    private ReportCodec() {}

    public static byte[] write(Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            BinaryOutput out = new BinaryOutput(bytes, VERSION);
            out.writeText(report.printed());
            out.writeTexts(report.notices());
            out.writeTexts(report.files().stream().map(NamedFile::name).toList());
            for (NamedFile file : report.files()) {
                out.writeInt(file.content().length);
                for (byte each : file.content()) {
                    out.writeByte(each);
                }
            }
            out.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static Report read(byte[] bytes) {
        try {
            BinaryInput in = new BinaryInput(new ByteArrayInputStream(bytes), VERSION);
            String printed = in.readText();
            List<String> notices = in.readTexts();
            List<NamedFile> files = new ArrayList<>();
            for (String name : in.readTexts()) {
                byte[] content = new byte[in.readInt()];
                for (int at = 0; at < content.length; at++) {
                    content[at] = (byte) in.readByte();
                }
                files.add(new NamedFile(name, content));
            }
            return new Report(printed, files, notices);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
