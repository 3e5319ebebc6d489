/** The suites. Each measures its rows and writes its own part of docs/performance.md. */
@NullMarked
package org.twip.bench.suite;

import org.jspecify.annotations.NullMarked;
