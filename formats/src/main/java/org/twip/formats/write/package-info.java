/** One writer for each format that can be written. Each is exact. */
@NullMarked
package org.twip.formats.write;

import org.jspecify.annotations.NullMarked;
