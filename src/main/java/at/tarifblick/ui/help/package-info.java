/** The place Help: a lost phone, why there is no data, messages to the hotline, and a user's request for data. */
@NullMarked
package at.tarifblick.ui.help;

import org.jspecify.annotations.NullMarked;
