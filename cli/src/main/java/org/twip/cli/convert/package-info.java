/** The {@code convert} command. */
@NullMarked
package org.twip.cli.convert;

import org.jspecify.annotations.NullMarked;
