/** One way to put any mistake right: previewed in euros, given a reason, audited, and capped for agents. */
@NullMarked
package at.tarifblick.corrections;

import org.jspecify.annotations.NullMarked;
