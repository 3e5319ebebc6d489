/** What JMH times, and the code that starts it. */
@NullMarked
package org.twip.bench.jmh;

import org.jspecify.annotations.NullMarked;
