/** The migrations that SQL cannot say for both databases. The others lie among the resources. */
@NullMarked
package db.migration;

import org.jspecify.annotations.NullMarked;
