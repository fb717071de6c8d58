/** The cost limits and bars. */
@NullMarked
package at.tarifblick.ui.control;

import org.jspecify.annotations.NullMarked;
