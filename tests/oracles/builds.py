"""usage: builds.py MVN_3_8 MVN_3_9

What the builds of tests/python/test_maven_builds.py use, by the real Maven of both releases.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

from classpaths import HERE, MAVEN_JARS
from workspaces import write

from test_maven_builds import BUILDS, REPOSITORY

COMPONENTS = """<component-set><components><component>
<role>org.apache.maven.AbstractMavenLifecycleParticipant</role><role-hint>build</role-hint>
<implementation>Build</implementation><requirements><requirement>
<role>org.apache.maven.project.ProjectDependenciesResolver</role><field-name>resolver</field-name>
</requirement></requirements></component></components></component-set>"""


def used(mvn, project, folder):
    done = subprocess.run([mvn, "--offline", "--quiet", f"-Dmaven.repo.local={folder}/repo",
                           f"-Dmaven.ext.class.path={folder}/extension", "validate"],
                          cwd=project, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return sorted({line.partition("USES ")[2] for line in done.stdout.splitlines()
                   if "USES " in line})


def main(older, newer):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write(folder, {**REPOSITORY, "extension/META-INF/plexus/components.xml": COMPONENTS})
        subprocess.run(["javac", "-proc:none", "-cp", MAVEN_JARS, "-d", folder / "extension",
                        HERE / "Build.java"], check=True)
        for number, build in enumerate(BUILDS):
            project = folder / str(number)
            write(project, build.files)
            in_older = build.used if build.used_in_3_8 is None else build.used_in_3_8
            for mvn, expected in ((older, in_older), (newer, build.used)):
                assert (found := used(mvn, project, folder)) == expected, (build.title, mvn, found)
    print(f"{len(BUILDS)} builds use what Maven 3.8 and 3.9 say")


if __name__ == "__main__":
    main(*sys.argv[1:])
