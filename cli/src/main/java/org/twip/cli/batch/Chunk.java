package org.twip.cli.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines that follow one another and go to one thread together.
 *
 * @param first the number of the first line, from 1
 * @param lines their text
 * @param characters their total length
 * @param unreadable why the line after them could not be read, if it could not
 */
record Chunk(long first, List<String> lines, long characters, @Nullable String unreadable) {}
