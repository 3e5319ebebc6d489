/** The {@code batch} command: many problems, on several threads, answered in order. */
@NullMarked
package org.twip.cli.batch;

import org.jspecify.annotations.NullMarked;
