/**
 * Reads and writes problem files and results.
 *
 * <p>A {@link org.twip.formats.ProblemReader} makes a {@link org.twip.formats.Problem} of a file,
 * or throws an {@link org.twip.formats.InputException} that names the place and the cause. Numbers
 * are exact. Everything here but {@link org.twip.formats.LineSplitter} is immutable and safe to
 * share between threads.
 */
@NullMarked
package org.twip.formats;

import org.jspecify.annotations.NullMarked;
