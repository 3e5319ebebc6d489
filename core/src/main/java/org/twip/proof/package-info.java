/** Finds the few rows and the direction that prove an answer. The checker shares none of it. */
@NullMarked
package org.twip.proof;

import org.jspecify.annotations.NullMarked;
