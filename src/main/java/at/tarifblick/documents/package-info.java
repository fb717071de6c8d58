/** Invoices and statements as PDF, and tables as CSV for spreadsheets. */
@NullMarked
package at.tarifblick.documents;

import org.jspecify.annotations.NullMarked;
