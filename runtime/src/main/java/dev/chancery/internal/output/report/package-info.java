/** The report: one HTML page with inline styles and SVG, and no script. A parameter that holds markup says so; all other text is escaped. */
package dev.chancery.internal.output.report;
