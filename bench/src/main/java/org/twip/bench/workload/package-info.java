/** Seeded problems to measure. Nothing here depends on a harness or on another solver. */
@NullMarked
package org.twip.bench.workload;

import org.jspecify.annotations.NullMarked;
