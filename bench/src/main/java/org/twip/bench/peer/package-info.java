/** Other solvers, each run in a child process under a time limit and checked exactly. */
@NullMarked
package org.twip.bench.peer;

import org.jspecify.annotations.NullMarked;
