/** The portal's screens, a package for each. This one has what they all ask: who is looking, and where things are. */
@NullMarked
package at.tarifblick.ui;

import org.jspecify.annotations.NullMarked;
