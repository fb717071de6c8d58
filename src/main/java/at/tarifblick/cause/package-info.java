/** Why a value, a row or a file cannot be read, in both languages. */
@NullMarked
package at.tarifblick.cause;

import org.jspecify.annotations.NullMarked;
