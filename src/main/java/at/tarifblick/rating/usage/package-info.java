/** What the network reports: records, their destinations and their quantities. */
@NullMarked
package at.tarifblick.rating.usage;

import org.jspecify.annotations.NullMarked;
