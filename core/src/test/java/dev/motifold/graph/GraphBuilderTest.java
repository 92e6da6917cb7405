package dev.motifold.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.graph.internal.NodeIds;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
  @Property(seed = "1", tries = 200)
  void holdsExactlyWhatWasAdded(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 1 + random.nextInt(12);
    int rows = random.nextInt(80);
    int labelCount = random.nextInt(4);
    boolean mixed = random.nextBoolean();
    GraphBuilder builder = DataGraph.builder();
    Set<String> arcs = new HashSet<>();
    Set<String> distinct = new HashSet<>();
    int loops = 0;
    for (int row = 0; row < rows; row++) {
      int a = random.nextInt(nodes) - 2;
      int b = random.nextInt(nodes) - 2;
      int label = random.nextInt(labelCount + 1);
      String[] labels = label == 0 ? new String[0] : new String[] {"k" + label};
      String suffix = label == 0 ? "" : ":k" + label;
      boolean oneWay = mixed && random.nextBoolean();
      if (oneWay) {
        builder.addDirectedEdge(a, b, labels);
      } else {
        builder.addEdge("" + a, "" + b, labels);
      }
      if (a == b) {
        loops++;
        continue;
      }
      arcs.add(a + ">" + b + suffix);
      if (!oneWay) {
        arcs.add(b + ">" + a + suffix);
      }
      distinct.add((oneWay ? a + ">" + b : Math.min(a, b) + "-" + Math.max(a, b)) + suffix);
    }
    DataGraph graph = builder.build();
    Contents.assertWellFormed(graph);
    assertThat(Contents.arcs(graph)).isEqualTo(arcs);
    assertThat(graph.edgeCount()).isEqualTo(distinct.size());
    assertThat(graph.info().selfLoops()).isEqualTo(loops);
    assertThat(graph.info().duplicates()).isEqualTo(rows - loops - distinct.size());
  }

  @Test
  void nodesGatherLabels() {
    GraphBuilder builder = DataGraph.builder().addNode(7, "b").addNode("7", "a", "b");
    DataGraph graph = builder.addNode("007").addEdge(1, 1).build();
    assertThat(Contents.nodes(graph)).containsExactly("007", "1", "7:a:b");
    assertThat(graph.info().isolatedNodes()).isEqualTo(3);
    assertThatThrownBy(builder::build).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void idsOfEveryFormAreFoundAgainAfterSerialization() throws Exception {
    Random random = new Random(2);
    List<String> written = new ArrayList<>(List.of("", "é", "9223372036854775808", "-0"));
    for (int i = 0; i < 3000; i++) {
      written.addAll(List.of("" + i * 1500, "n" + i, "" + random.nextLong()));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(DataGraph.from(written, id -> id, id -> "hub"));
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    NodeIds ids = ((MemoryGraph) copy).ids();
    assertThat(ids.size()).isEqualTo(written.size() + 1);
    assertThat(written).allMatch(id -> ids.id(ids.node(id)).equals(id));
    assertThat(ids.node("absent")).isEqualTo(-1);
  }
}
