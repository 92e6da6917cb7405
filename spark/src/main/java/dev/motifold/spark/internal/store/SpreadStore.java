package dev.motifold.spark.internal.store;

import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.Relations;
import dev.motifold.graph.GraphInfo;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.pattern.PatternException;
import dev.motifold.pattern.internal.BoundPattern;
import dev.motifold.pattern.internal.PatternGraph;
import dev.motifold.pattern.internal.Spelling;
import dev.motifold.spark.internal.job.Holdings;
import dev.motifold.spark.internal.job.Jobs;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** A graph that lies on the executors. The driver knows only its sizes and its labels. */
public record SpreadStore(
    Holdings holdings,
    GraphInfo info,
    Vocabulary vocabulary,
    JavaRDD<Slab> slabs,
    JavaRDD<Roster> rosters)
    implements Store {

  @Override
  public int[] pins(PatternGraph pattern) {
    int[] pins = new int[pattern.nodeCount()];
    for (int a = 0; a < pins.length; a++) {
      String id = pattern.pinOf(a);
      pins[a] = id == null ? BoundPattern.UNPINNED : find(id, pattern.nodeNames().get(a));
    }
    return pins;
  }

  private int find(String id, String name) {
    List<Integer> found =
        Jobs.collect(
            rosters.flatMap(
                roster ->
                    IntStream.range(0, roster.size())
                        .filter(i -> roster.id(i).toString().equals(id))
                        .mapToObj(i -> roster.first() + i)
                        .iterator()));
    if (found.isEmpty()) {
      throw new PatternException(
          ("cannot pin " + name + ": the graph has no node " + Spelling.quote(id))
              + "; give an id that is in the tables");
    }
    return found.get(0);
  }

  @Override
  public Relations relations(EdgeFilter filter) {
    if (!filter.isSelective()) {
      return Relations.uniform(filter, info.nodes(), info.pairs());
    }
    Relations all = new Relations(filter);
    JavaRDD<Relations> ofEdges = slabs.map(slab -> measure(slab, filter));
    Jobs.collect(ofEdges.union(rosters.map(roster -> measure(roster, filter))))
        .forEach(all::addAll);
    return all;
  }

  private static Relations measure(Slab slab, EdgeFilter filter) {
    Relations relations = new Relations(filter);
    for (int edge = 0; edge < slab.size(); edge++) {
      relations.addEdges(slab.lowKind(edge), slab.highKind(edge), slab.kind(edge), 1);
    }
    return relations;
  }

  private static Relations measure(Roster roster, EdgeFilter filter) {
    Relations relations = new Relations(filter);
    for (int i = 0; i < roster.size(); i++) {
      relations.addNodes(roster.kind(i), 1);
    }
    return relations;
  }
}
