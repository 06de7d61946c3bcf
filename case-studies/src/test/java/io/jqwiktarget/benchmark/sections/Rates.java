package io.jqwiktarget.benchmark.sections;

import static io.jqwiktarget.benchmark.peers.Peer.BY_HAND;
import static io.jqwiktarget.benchmark.peers.Peer.CHOCO;
import static io.jqwiktarget.benchmark.peers.Peer.FILTER;
import static io.jqwiktarget.benchmark.peers.Peer.PRODUCT;
import static io.jqwiktarget.benchmark.peers.Peer.REFERENCE;

import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import java.util.ArrayList;
import java.util.List;

/** The product's rate beside those of its peers. */
public final class Rates {
  private Rates() {}

  public static void report(Report report) {
    List<Peer> peers = List.of(PRODUCT, BY_HAND, CHOCO, FILTER, REFERENCE);
    List<String> headings = new ArrayList<>(List.of("Inputs a second", "Inputs"));
    peers.forEach(peer -> headings.add(peer.title()));
    headings.add("Over Choco");
    Table table = new Table(headings);
    for (Course course : Course.values()) {
      Race race = new Race(course, peers);
      List<String> row = new ArrayList<>(List.of(course.title, Figures.count(course.count)));
      peers.forEach(
          peer -> row.add(Figures.rounded(race.rate(peer)) + (race.isWhole(peer) ? "" : " †")));
      row.add(Figures.rounded(race.rate(PRODUCT) / race.rate(CHOCO)));
      table.row(row);
    }
    report.add(table);
  }
}
