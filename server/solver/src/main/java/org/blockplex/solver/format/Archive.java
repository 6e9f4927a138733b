package org.blockplex.solver.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.blockplex.solver.format.text.Codecs;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.format.text.Unpacked;

/** The members of a zip or tar file, sorted into models, decompositions and the rest. */
final class Archive {
    private static final int MOST_MEMBERS = 1000;
    private static final int HEAD_BYTES = 1 << 20;

    /** What may hold a model or a part of one, whether it can be read or not, and so must not be passed over. */
    private static final Pattern MODEL_NAME =
            Pattern.compile(".*\\.(lp|mps|ltx|qps|cor|core|tim|time|sto|stoch|mod|zpl|gms|nl|xlsx|xlsm|zip|tar|tgz)");

    private final List<Source> models = new ArrayList<>();
    private final List<Source> decompositions = new ArrayList<>();
    private final List<Source> others = new ArrayList<>();
    private final SmpsFiles smps = new SmpsFiles();
    private final ReadLimits limits;

    Archive(Source source, Packing packing, ReadLimits limits) throws IOException {
        this.limits = limits;
        InputStream in = source.open();
        try (in;
                ArchiveInputStream<?> archive = Codecs.openArchive(packing, in)) {
            CRC32 checksum = new CRC32();
            InputStream content = new CheckedInputStream(new Unpacked.Guard(archive, limits), checksum);
            ArchiveEntry entry = archive.getNextEntry();
            for (int index = 0; entry != null; index++) {
                refuseUnusable(entry, archive.canReadEntryData(entry), index);
                checksum.reset();
                byte[] head = content.readNBytes(HEAD_BYTES);
                content.transferTo(OutputStream.nullOutputStream());
                // A streamed zip states a member's checksum after its data, so it is known only now.
                ArchiveEntry next = archive.getNextEntry();
                if (entry instanceof ZipEntry zipped && zipped.getCrc() != checksum.getValue()) {
                    throw new IOException("wrong checksum");
                }
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (!entry.isDirectory() && !isFindersOwn(name)) {
                    sort(name, head, new Unpacked(name + " in " + source.name, source, packing, index, limits));
                }
                entry = next;
            }
        } catch (IOException | RuntimeException fault) {
            throw Unpacked.damaged(fault);
        }
    }

    Source model() throws IOException {
        return only(models.isEmpty() && others.size() == 1 ? others : models, "model");
    }

    /** Empty unless it holds a part of a stochastic model. Any model beside that is taken for its core. */
    SmpsFiles smpsFiles() throws IOException {
        for (Source model : smps.isEmpty() ? List.<Source>of() : models) {
            smps.add(SmpsFiles.Part.CORE, Packing.decompressed(model, limits));
        }
        return smps;
    }

    void reportUnread(List<String> notices) {
        Examples unread = new Examples();
        if (!models.isEmpty() || !smps.isEmpty()) {
            others.forEach(member -> unread.add(member.name));
        }
        unread.report(notices, "Some files of the archive are no model and were not read");
    }

    boolean hasDecomposition() {
        return !decompositions.isEmpty();
    }

    Source decomposition() throws IOException {
        return only(decompositions, ".dec file");
    }

    private Source only(List<Source> members, String kind) throws IOException {
        if (members.size() == 1) {
            return Packing.decompressed(members.get(0), limits);
        }
        Examples names = new Examples();
        for (Source member : members) {
            names.add(member.name);
        }
        throw new Refusal(
                0,
                members.isEmpty()
                        ? "The archive holds no " + kind + "."
                        : "The archive holds more than one " + kind + ": " + names + ".",
                "Pack one MPS or LP file, and at most one .dec file with it.");
    }

    private void sort(String name, byte[] head, Source member) throws IOException {
        String plainName = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz|lzma)$", "");
        Optional<SmpsFiles.Part> part = SmpsFiles.partOf(Packing.decompressed(Source.of(head, name), limits), name);
        if (plainName.endsWith(".dec")) {
            decompositions.add(member);
        } else if (part.isPresent()) {
            smps.add(part.get(), Packing.decompressed(member, limits));
        } else if (MODEL_NAME.matcher(plainName).matches() || holdsModel(Source.of(head, name))) {
            models.add(member);
        } else {
            others.add(member);
        }
    }

    private boolean holdsModel(Source head) throws IOException {
        try {
            Source content = Packing.decompressed(head, limits);
            return Packing.of(content).isArchive() || Recognition.isModel(content);
        } catch (Refusal cutShort) {
            return true;
        }
    }

    /** What macOS adds to every folder that it packs. */
    private static boolean isFindersOwn(String name) {
        return name.startsWith("._") || name.equals(".DS_Store");
    }

    private static void refuseUnusable(ArchiveEntry entry, boolean readable, int index) {
        String name = entry.getName();
        if (name.startsWith("xl/")) {
            throw Recognition.notAModel("an Excel spreadsheet");
        } else if (name.startsWith("word/")) {
            throw Recognition.notAModel("a Word document");
        } else if (name.equals("mimetype")) {
            throw Recognition.notAModel("an OpenDocument spreadsheet or text");
        } else if (!readable) {
            throw new Refusal(
                    0,
                    "The archive's member " + Refusal.quote(name) + " is encrypted or packed by a rare method.",
                    "Pack it again without a password, or send it unpacked.");
        } else if (index == MOST_MEMBERS) {
            throw Refusal.tooLarge(
                    "The archive holds more than " + MOST_MEMBERS + " files.",
                    "Pack only the model and its .dec file.");
        }
    }
}
