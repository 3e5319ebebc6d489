/** The entry point. Each package below holds commands, and they share only {@code support}. */
@NullMarked
package org.twip.cli;

import org.jspecify.annotations.NullMarked;
