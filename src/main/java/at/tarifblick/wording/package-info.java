/** Puts the core's codes and values into German or English, for screens, mails, documents and the command line. */
@NullMarked
package at.tarifblick.wording;

import org.jspecify.annotations.NullMarked;
