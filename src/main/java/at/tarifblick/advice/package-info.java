/** What will happen, and what would have: every figure comes from the month function, run on other records or terms. */
@NullMarked
package at.tarifblick.advice;

import org.jspecify.annotations.NullMarked;
