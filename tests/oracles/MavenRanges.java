// Answers for Maven's two readers of ranges: see oracle.tcl. The argument names the reader.
import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.artifact.versioning.InvalidVersionSpecificationException;
import org.apache.maven.artifact.versioning.VersionRange;
import org.eclipse.aether.util.version.GenericVersionScheme;

public class MavenRanges {
  static final GenericVersionScheme resolver = new GenericVersionScheme();

  static String answer(String reader, String range, String version) {
    try {
      boolean admits = reader.equals("resolver")
          ? resolver.parseVersionConstraint(range).containsVersion(resolver.parseVersion(version))
          : VersionRange.createFromVersionSpec(range)
                .containsVersion(new DefaultArtifactVersion(version));
      return admits ? "1" : "0";
    } catch (InvalidVersionSpecificationException
        | org.eclipse.aether.version.InvalidVersionSpecificationException refused) {
      return "error";
    }
  }

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines()
        .map(line -> line.split("\t"))
        .forEach(question -> System.out.println(answer(args[0], question[1], question[2])));
  }
}
