/** What the portal tells a subscriber: in the inbox, by mail, and through the network's SMS gateway. */
@NullMarked
package at.tarifblick.notice;

import org.jspecify.annotations.NullMarked;
