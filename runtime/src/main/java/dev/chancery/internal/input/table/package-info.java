/** Reads CSV files and the sheets of workbooks, and finds from the header what each table holds. */
package dev.chancery.internal.input.table;
