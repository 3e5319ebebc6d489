/** The questions about a whole region: its count, hull and width. */
@NullMarked
package org.twip.survey;

import org.jspecify.annotations.NullMarked;
