// Answers for org.osgi.framework: see oracle.tcl.
import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

public class Osgi {
  static int answer(String kind, String a, String b) {
    Version version = new Version(b);
    if (kind.equals("order")) return Integer.signum(new Version(a).compareTo(version));
    return new VersionRange(a).includes(version) ? 1 : 0;
  }

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines().map(line -> line.split("\t")).forEach(question -> {
      try {
        System.out.println(answer(question[0], question[1], question[2]));
      } catch (IllegalArgumentException refused) {
        System.out.println("error");
      }
    });
  }
}
