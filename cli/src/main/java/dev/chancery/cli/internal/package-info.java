/** The {@code ccp} command, with one class for each of its subcommands. */
@NullMarked
package dev.chancery.cli.internal;

import org.jspecify.annotations.NullMarked;
