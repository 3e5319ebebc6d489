/**
 * Exact integer programming in two variables.
 *
 * <p>Build a {@link org.twip.Region} from rows, ask it a question, and read the {@link
 * org.twip.Result}. Everything here but {@link org.twip.Region.Builder} is immutable and safe to
 * share between threads. No method takes or returns null. Long work stops with a {@link
 * java.util.concurrent.CancellationException} when its thread is interrupted, and leaves the
 * interrupt flag set.
 */
@NullMarked
package org.twip;

import org.jspecify.annotations.NullMarked;
