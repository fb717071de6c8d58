package at.tarifblick.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Actor;
import at.tarifblick.intake.FileFormats;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import at.tarifblick.yaml.YamlFile;
import java.util.List;
import org.springframework.stereotype.Service;

/** What the Imports screens offer to download. */
@Service
public class ImportFiles {
    private final ImportLog imports;
    private final FileFormats formats;

    ImportFiles(ImportLog imports, FileFormats formats) {
        this.imports = imports;
        this.formats = formats;
    }

    public Download rejectedRows(Actor actor, long importId, Language language) {
        var rows = imports.rejections(actor, importId)
                .map(row ->
                        List.<Object>of(row.line(), row.column(), row.cause().in(language.locale()), row.content()));
        return new Download(
                "import-" + importId + "-rejected.csv",
                Download.CSV,
                out -> Spreadsheet.write(out, List.of("line", "column", "reason", "row"), rows));
    }

    public Download template(Actor actor, FileKind kind, Language language) {
        actor.requireAdministrator();
        var content = YamlFile.resourceBytes("formats/templates/" + Keywords.of(kind) + "_" + language.code() + ".csv");
        return new Download(
                Texts.in(language).of("admin.imports.template-file", kind), Download.CSV, out -> out.write(content));
    }

    public Download profile(Actor actor, String name) {
        var text = formats.text(actor, name);
        return new Download(name + ".yaml", "application/yaml", out -> out.write(text.getBytes(UTF_8)));
    }
}
