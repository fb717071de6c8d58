/** Who did what, and when staff opened an account. Entries are only ever added. */
@NullMarked
package at.tarifblick.audit;

import org.jspecify.annotations.NullMarked;
