/** Signing in, and getting a password. */
@NullMarked
package at.tarifblick.ui.signin;

import org.jspecify.annotations.NullMarked;
