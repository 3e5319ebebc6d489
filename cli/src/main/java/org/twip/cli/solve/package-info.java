/** The {@code solve} command. */
@NullMarked
package org.twip.cli.solve;

import org.jspecify.annotations.NullMarked;
