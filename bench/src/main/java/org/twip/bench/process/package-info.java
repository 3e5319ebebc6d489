/** Whole processes: how to start them, their input files, and the programs to compare with. */
@NullMarked
package org.twip.bench.process;

import org.jspecify.annotations.NullMarked;
