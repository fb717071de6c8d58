/** The administrator's screens. */
@NullMarked
package at.tarifblick.ui.admin;

import org.jspecify.annotations.NullMarked;
