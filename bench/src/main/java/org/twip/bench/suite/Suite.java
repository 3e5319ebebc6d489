package org.twip.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.twip.bench.report.Figures;
import org.twip.bench.report.Ledger;
import org.twip.bench.report.Markdown;

/** Some measurements, and the part of the page that shows them. */
public interface Suite {
  /** One table row. Both sides of each of its ratios are measured together. */
  record Experiment(String label, Callable<Figures> measure) {}

  /** Returns its name on the command line, in the ledger and in the page's markers. */
  String name();

  /** Returns its rows, in the order in which to measure them. */
  List<Experiment> experiments();

  /** Returns its part of the page. */
  String render(Ledger ledger);

  /** Returns a table row: the label, then the cells, or a note that it has no figures. */
  default List<String> row(Ledger ledger, String label, Function<Figures, List<String>> cells) {
    List<String> row = new ArrayList<>(List.of(label));
    row.addAll(ledger.get(name(), label).map(cells).orElse(List.of("not measured")));
    return row;
  }

  /** Returns a table with a row for each experiment. */
  default String table(Ledger ledger, List<String> header, Function<Figures, List<String>> cells) {
    return Markdown.table(
        header, experiments().stream().map(each -> row(ledger, each.label(), cells)).toList());
  }
}
