/** The frame around every screen: navigation, language, live updates and errors. */
@NullMarked
package at.tarifblick.ui.shell;

import org.jspecify.annotations.NullMarked;
