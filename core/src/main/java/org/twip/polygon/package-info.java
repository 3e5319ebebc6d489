/**
 * Rows and the real polygon that they bound. A double may decide a sign here only under an error
 * bound derived beside it; every other case goes to exact arithmetic.
 */
@NullMarked
package org.twip.polygon;

import org.jspecify.annotations.NullMarked;
