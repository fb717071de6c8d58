/** What scheduled jobs have to tell an administrator: their failures and warnings. */
@NullMarked
package at.tarifblick.jobs;

import org.jspecify.annotations.NullMarked;
