/** Tells the network how much a session may use, and keeps that from its parallel sessions. */
@NullMarked
package at.tarifblick.sessions;

import org.jspecify.annotations.NullMarked;
