import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * usage: MavenSort FILE ROUNDS
 *
 * <p>Prints the least CPU seconds in which Maven parses each line of the file once and sorts them.
 * A first round warms the JVM. Only the sorting thread counts, and not the garbage collector.
 */
public final class MavenSort {
  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    long least = Long.MAX_VALUE;
    for (int round = 0; round <= Integer.parseInt(args[1]); round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      ComparableVersion[] versions = new ComparableVersion[lines.size()];
      Arrays.setAll(versions, i -> new ComparableVersion(lines.get(i)));
      Arrays.sort(versions);
      long spent = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      if (round > 0) {
        least = Math.min(least, spent);
      }
    }
    System.out.println(least / 1e9);
  }
}
