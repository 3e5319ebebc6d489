/** The benchmark command, which bench/run builds and starts. */
@NullMarked
package org.twip.bench;

import org.jspecify.annotations.NullMarked;
