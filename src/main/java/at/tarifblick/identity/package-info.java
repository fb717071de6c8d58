/** Accounts, passwords, single-use links and API tokens. */
@NullMarked
package at.tarifblick.identity;

import org.jspecify.annotations.NullMarked;
