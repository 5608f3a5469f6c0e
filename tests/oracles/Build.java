import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.*;
import org.eclipse.aether.graph.DependencyNode;

/** An extension of Maven. It prints all that each module of a build depends on. */
public class Build extends AbstractMavenLifecycleParticipant {
  private ProjectDependenciesResolver resolver;

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    for (MavenProject project : session.getProjects()) {
      DependencyResolutionRequest request =
          new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
      request.setResolutionFilter((node, parents) -> false); // there are no jars
      try {
        print(resolver.resolve(request).getDependencyGraph());
      } catch (DependencyResolutionException error) {
        throw new MavenExecutionException("a module can't be resolved", error);
      }
    }
  }

  private static void print(DependencyNode parent) {
    for (DependencyNode node : parent.getChildren()) {
      System.out.println(
          "USES " + node.getArtifact().getArtifactId() + " " + node.getArtifact().getVersion());
      print(node);
    }
  }
}
