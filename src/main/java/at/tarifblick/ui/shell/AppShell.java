package at.tarifblick.ui.shell;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Viewport;
import com.vaadin.flow.server.AppShellSettings;

/** The page around the application. */
@StyleSheet("styles/portal.css")
@StyleSheet("brand/theme.css")
@Viewport("width=device-width, initial-scale=1, viewport-fit=cover")
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "styles/mark.svg", "any");
        settings.addLink("manifest", "brand/manifest.json");
        settings.addLink("apple-touch-icon", "brand/icon.png");
        // Delayed, so that a page that is being left sends only Vaadin's farewell, which frees its memory.
        settings.addInlineWithContents(
                "document.addEventListener('visibilitychange', () => setTimeout(() => document.body.dispatchEvent(new Event('visibility')), 100));",
                Inline.Wrapping.JAVASCRIPT);
        settings.addInlineWithContents(
                "for (const name of ['session', 'connection', 'sheet', 'copy']) import(new URL(`scripts/${name}.js`, document.baseURI))",
                Inline.Wrapping.JAVASCRIPT);
    }
}
