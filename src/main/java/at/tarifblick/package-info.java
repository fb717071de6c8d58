/** Tarifblick: a self-service portal for mobile subscribers. {@code docs/architecture.md} has the packages' order. */
@NullMarked
package at.tarifblick;

import org.jspecify.annotations.NullMarked;
