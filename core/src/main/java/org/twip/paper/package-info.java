/**
 * The algorithm of Eisenbrand and Laue, one file for each of its steps. {@link
 * org.twip.paper.PaperMethod} is the outline.
 */
@NullMarked
package org.twip.paper;

import org.jspecify.annotations.NullMarked;
