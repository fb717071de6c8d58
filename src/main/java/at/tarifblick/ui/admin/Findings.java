package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.FindingWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;

/** Lists where a tariff is behind the law. */
final class Findings {
    private Findings() {}

    static Component of(List<Finding> findings, Law law) {
        var words = new FindingWords(Viewer.texts());
        return findings.isEmpty()
                ? Blocks.paragraph(t("law.fine"))
                : new UnorderedList(findings.stream()
                        .map(finding -> words.named(finding, law.intraEu().countries()))
                        .map(ListItem::new)
                        .toArray(ListItem[]::new));
    }
}
