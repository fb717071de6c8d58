/** The inbox. */
@NullMarked
package at.tarifblick.ui.notices;

import org.jspecify.annotations.NullMarked;
