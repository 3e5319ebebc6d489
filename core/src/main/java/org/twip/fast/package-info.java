/**
 * The stages in front of the paper's algorithm. Each is exact, and gives up after a constant
 * budget, so the bound of O(m + φ) operations stands.
 */
@NullMarked
package org.twip.fast;

import org.jspecify.annotations.NullMarked;
