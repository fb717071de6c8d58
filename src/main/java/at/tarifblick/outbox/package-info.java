/** Mail and webhooks: written in the transaction that causes them, and delivered afterwards with retries. */
@NullMarked
package at.tarifblick.outbox;

import org.jspecify.annotations.NullMarked;
