package org.blockplex.solver.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockplex.solver.format.nl.NlNames;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Members;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.format.text.Unpacked;

/** The members of a zip or tar file, sorted into models, decompositions and the rest. */
final class Archive {
    private static final int HEAD_BYTES = 1 << 20;

    /** What may hold a model or a part of one, whether it can be read or not, and so must not be passed over. */
    private static final Pattern MODEL_NAME =
            Pattern.compile(".*\\.(lp|mps|ltx|qps|cor|core|tim|time|sto|stoch|mod|zpl|gms|nl|xlsx|xlsm|zip|tar|tgz)");

    private final List<Source> models = new ArrayList<>();
    private final List<Source> decompositions = new ArrayList<>();
    private final List<Source> others = new ArrayList<>();
    private final SmpsFiles smps = new SmpsFiles();
    private final ReadLimits limits;
    private NlNames nlNames = NlNames.NONE;

    Archive(Source source, Packing packing, ReadLimits limits) throws IOException {
        this.limits = limits;
        try (Members members = new Members(source, packing, limits)) {
            for (String path = members.nextPath(); path != null; path = members.nextPath()) {
                refuseDocument(path);
                Members.Member member = members.take(HEAD_BYTES);
                String name = member.name();
                sort(
                        name,
                        member.head(),
                        new Unpacked(name + " in " + source.name, source, packing, member.index(), limits));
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

    NlNames nlNames() {
        return nlNames;
    }

    void reportUnread(List<String> notices, Format format) {
        Examples unread = new Examples();
        if (!models.isEmpty() || !smps.isEmpty()) {
            others.stream()
                    .filter(member ->
                            format != Format.NL || !(member.equals(nlNames.rows()) || member.equals(nlNames.columns())))
                    .forEach(member -> unread.add(member.name));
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
        } else if (plainName.endsWith(".row") || plainName.endsWith(".col")) {
            others.add(member);
            nlNames = nlNames.with(name, member);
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

    private static void refuseDocument(String name) {
        if (name.startsWith("xl/")) {
            throw Recognition.notAModel("an Excel spreadsheet");
        } else if (name.startsWith("word/")) {
            throw Recognition.notAModel("a Word document");
        } else if (name.equals("mimetype")) {
            throw Recognition.notAModel("an OpenDocument spreadsheet or text");
        }
    }
}
