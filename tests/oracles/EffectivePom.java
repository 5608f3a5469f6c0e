import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.maven.model.*;
import org.apache.maven.model.building.*;
import org.apache.maven.model.resolution.ModelResolver;

/** usage: EffectivePom REPOSITORY POM... Prints the dependencies of each that Maven can build. */
@SuppressWarnings("deprecation")
public class EffectivePom implements ModelResolver {
  static String repository;

  public ModelSource resolveModel(String group, String artifact, String version) {
    String folder = String.join("/", repository, group.replace('.', '/'), artifact, version);
    return new FileModelSource(new File(folder, artifact + "-" + version + ".pom"));
  }

  public ModelSource resolveModel(Parent p) {
    return resolveModel(p.getGroupId(), p.getArtifactId(), p.getVersion());
  }

  public ModelSource resolveModel(Dependency d) {
    return resolveModel(d.getGroupId(), d.getArtifactId(), d.getVersion());
  }

  public void addRepository(Repository r) {}

  public void addRepository(Repository r, boolean replace) {}

  public ModelResolver newCopy() {
    return this;
  }

  public static void main(String[] args) {
    repository = args[0];
    DefaultModelBuilder builder = new DefaultModelBuilderFactory().newInstance();
    builder.setProfileSelector((profiles, context, problems) -> java.util.List.of());
    for (int i = 1; i < args.length; i++) {
      ModelBuildingRequest request = new DefaultModelBuildingRequest().setPomFile(new File(args[i]))
          .setModelResolver(new EffectivePom()).setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL);
      Model model;
      try {
        model = builder.build(request).getEffectiveModel();
      } catch (ModelBuildingException unbuildable) {
        continue;
      }
      Map<String, String> wanted = new LinkedHashMap<>();
      for (Dependency d : model.getDependencies()) {
        if (!"test".equals(d.getScope())) wanted.putIfAbsent(d.getGroupId() + ":" + d.getArtifactId(), d.getVersion());
      }
      System.out.print(model.getGroupId() + ":" + model.getArtifactId() + "\t" + model.getVersion());
      wanted.forEach((name, version) -> System.out.print("\t" + name + " " + version));
      System.out.println();
    }
  }
}
