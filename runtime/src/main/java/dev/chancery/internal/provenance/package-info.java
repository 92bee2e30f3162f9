/** What is known of the data behind a model: where it came from, its labels, and what was passed over. */
package dev.chancery.internal.provenance;
