/** From bytes to lines, tokens and exact numbers, within the limits. It knows no format. */
@NullMarked
package org.twip.formats.scan;

import org.jspecify.annotations.NullMarked;
