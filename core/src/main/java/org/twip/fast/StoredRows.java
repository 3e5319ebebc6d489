package org.twip.fast;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.twip.polygon.Table;

/** The rows of a table, read in place. */
final class StoredRows extends Rows {
  private final Table table;

  StoredRows(Table table) {
    this.table = table;
  }

  @Override
  public long size() {
    return table.size();
  }

  @Override
  public void copy(long index, Table into) {
    into.add(table, (int) index); // An index of this table fits an int.
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(table);
  }

  @Override
  Rows sample(Sample places) {
    int[] rows = new int[(int) places.size()];
    Arrays.setAll(rows, place -> (int) places.index(place));
    return new StoredRows(table.gather(rows));
  }

  @Override
  void forEachBlock(Consumer<Table> reader) {
    reader.accept(table);
  }

  @Override
  Suspects pass(Supplier<Suspects> collectors) {
    Suspects suspects = collectors.get();
    for (int from = 0; from < table.size(); ) {
      int to = from + Math.min(BLOCK, table.size() - from);
      suspects.offer(table, from, to, 0);
      from = to;
    }
    return suspects;
  }
}
