/**
 * The integer lattice: vectors, unimodular bases, convergents and shortest vectors (section 2 of
 * the paper).
 */
@NullMarked
package org.twip.lattice;

import org.jspecify.annotations.NullMarked;
