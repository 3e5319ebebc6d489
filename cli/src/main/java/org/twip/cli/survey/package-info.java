/**
 * The commands that describe a region: {@code count}, {@code points}, {@code hull}, {@code width}.
 */
@NullMarked
package org.twip.cli.survey;

import org.jspecify.annotations.NullMarked;
