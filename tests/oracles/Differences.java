import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * usage: Differences FILE
 *
 * <p>Each line of the file is our key, a tab and a version. Prints how many pairs Maven orders as
 * we do, how many differ on a cycle in Maven's own answers, how many differ by its ten-zeros slip,
 * and how many differ for no such reason, and then the first few of those.
 */
public final class Differences {
  private static int maven(String a, String b) {
    return Integer.signum(new ComparableVersion(a).compareTo(new ComparableVersion(b)));
  }

  /** Does Maven itself lead from low up to high, by way of a prefix of one of them? */
  private static boolean onCycle(String low, String high) {
    for (String version : List.of(low, high)) {
      for (int end = 0; end <= version.length(); end++) {
        String between = version.substring(0, end);
        if (maven(low, between) < 0 && maven(between, high) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean explained(String a, String b, int ours) {
    return maven(a, b) == ours || (ours < 0 && onCycle(a, b)) || (ours > 0 && onCycle(b, a));
  }

  private static String oneZero(String version) {
    return version.replaceAll("(?<![0-9])0{10,}(?![0-9])", "0");
  }

  public static void main(String[] args) throws Exception {
    List<String[]> rows = Files.lines(Path.of(args[0])).map(line -> line.split("\t")).toList();
    List<ComparableVersion> parsed = rows.stream().map(r -> new ComparableVersion(r[1])).toList();
    long same = 0;
    long cycles = 0;
    long zeros = 0;
    List<String> others = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        String a = rows.get(i)[1];
        String b = rows.get(j)[1];
        int ours = Integer.signum(rows.get(i)[0].compareTo(rows.get(j)[0]));
        if (Integer.signum(parsed.get(i).compareTo(parsed.get(j))) == ours) {
          same++;
        } else if (explained(a, b, ours)) {
          cycles++;
        } else if (explained(oneZero(a), oneZero(b), ours)) {
          zeros++;
        } else {
          others.add(a + " " + b);
        }
      }
    }
    System.out.println(same + " " + cycles + " " + zeros + " " + others.size());
    others.stream().limit(10).forEach(System.out::println);
  }
}
