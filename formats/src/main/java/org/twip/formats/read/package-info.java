/** One reader for each format. What has two readings is refused or noted, never guessed. */
@NullMarked
package org.twip.formats.read;

import org.jspecify.annotations.NullMarked;
