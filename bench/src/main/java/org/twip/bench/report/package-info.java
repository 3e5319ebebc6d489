/** Keeps measured figures, and writes them as tables and charts. */
@NullMarked
package org.twip.bench.report;

import org.jspecify.annotations.NullMarked;
