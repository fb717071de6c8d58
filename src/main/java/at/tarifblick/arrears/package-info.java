/** Reminders, the block for arrears, and who owes what. */
@NullMarked
package at.tarifblick.arrears;

import org.jspecify.annotations.NullMarked;
