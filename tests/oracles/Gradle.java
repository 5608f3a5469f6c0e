// Answers for Gradle's own classes: see oracle.tcl.
import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.gradle.api.internal.artifacts.ivyservice.ivyresolve.strategy.*;

public class Gradle {
  static final VersionParser parser = new VersionParser();
  static final DefaultVersionComparator comparator = new DefaultVersionComparator();
  static final VersionSelectorScheme selectors =
      new DefaultVersionSelectorScheme(comparator, parser);

  static int answer(String kind, String a, String b) {
    if (kind.equals("match")) return selectors.parseSelector(a).accept(b) ? 1 : 0;
    int order = comparator.asVersionComparator().compare(parser.transform(a), parser.transform(b));
    return Integer.signum(order);
  }

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines()
        .map(line -> line.split("\t"))
        .forEach(question -> System.out.println(answer(question[0], question[1], question[2])));
  }
}
