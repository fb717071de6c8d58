/** One's own account. */
@NullMarked
package at.tarifblick.ui.account;

import org.jspecify.annotations.NullMarked;
