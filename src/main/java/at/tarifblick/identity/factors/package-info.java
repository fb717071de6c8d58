/** Keeps and checks what people sign in with besides a password. Its callers check who may. */
@NullMarked
package at.tarifblick.identity.factors;

import org.jspecify.annotations.NullMarked;
