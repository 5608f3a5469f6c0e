"""usage: workspaces.py TOOLS

Projects that npm, pnpm, Yarn, Cargo, Bundler, Gradle and .NET themselves have locked pass with
nothing unchecked. They fail once a member has a dependency that is not locked, and once they have
a part that is no member. TOOLS is the node_modules that has pnpm and Yarn.
"""
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests/python"))

from support import export  # noqa: E402

ECOSYSTEMS = ("npm", "crates.io", "RubyGems", "Maven", "NuGet")
PATTERNS = ["packages/*", "tools/**", "fixtures/listed"]
MEMBERS = ["packages/a", "packages/b", "tools/deep/c", "fixtures/listed"]


def package_json(name, **more):
    return json.dumps({"name": name, "version": "1.0.0", "private": True,
                       "dependencies": {"ms": "2.1.3"}, **more})


def crate(name, more=""):
    return (f'[package]\nname = "{name}"\nversion = "1.0.0"\n[lib]\npath = "lib.rs"\n'
            f'[dependencies]\nleft = "1"\n{more}')


NODE = {
    "package.json": package_json("root", workspaces=PATTERNS,
                                 devDependencies={"local": "file:./libs/local"}),
    "pnpm-workspace.yaml": f"packages: {json.dumps(PATTERNS)}",
    "libs/local/package.json": package_json("local"),
    "packages/a/esm/package.json": '{"type": "module"}',
    **{f"{member}/package.json": package_json(Path(member).name) for member in MEMBERS},
}

# Cargo takes the crate `left` from a folder that stands in for its registry.
CARGO = {
    "Cargo.toml": '[workspace]\nmembers = ["packages/*", "fixtures/listed"]\nresolver = "2"\n',
    "packages/a/Cargo.toml": crate("a", 'local = { path = "../../libs/local" }'),
    "packages/b/Cargo.toml": crate("b"),
    "libs/local/Cargo.toml": crate("local"),
    "fixtures/listed/Cargo.toml": crate("listed"),
    ".cargo/config.toml": '[source.crates-io]\nreplace-with = "here"\n'
                          '[source.here]\ndirectory = "vendor"\n',
    "vendor/left/Cargo.toml": '[package]\nname = "left"\nversion = "1.0.0"\n[lib]\npath = "lib.rs"',
    "vendor/left/.cargo-checksum.json": '{"files": {}}',
}

# Bundler takes the gems that come with Ruby.
BUNDLER = {
    "Gemfile": 'source "https://gems.example"\ngemspec\ngem "local", path: "libs/local"\n'
               'group :test do\n  gem "set"\nend\n',
    **{f"{folder}{name}.gemspec":
       f'Gem::Specification.new("{name}", "1.0.0") do |s|\n  s.summary = "x"\n'
       f'  s.authors = ["x"]\n  s.add_dependency "{needed}"\nend\n'
       for folder, name, needed in (("", "shop", "json"), ("libs/local/", "local", "csv"))},
}

GRADLE = {
    "settings.gradle": "include 'app'",
    "gradle/libs.versions.toml": '[libraries]\nleft = "g:left:1"',
    "app/build.gradle": """
        plugins { id 'java' }
        repositories { maven { url = uri('../../feed') } }
        dependencyLocking { lockAllConfigurations() }
        dependencies {
          implementation libs.left
          testImplementation 'g:lint:1'
        }""",
}


def csproj(items):
    return ('<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>'
            "<TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>"
            f"</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>")


def reference(name):
    return f'<PackageReference Include="{name}" Version="1.0.0"/>'


DOTNET = {
    "Directory.Build.props": f"<Project><ItemGroup>{reference('Lint')}</ItemGroup></Project>",
    "app/app.csproj": csproj(reference("Left") + '<ProjectReference Include="../lib/lib.csproj"/>'),
    "lib/lib.csproj": csproj(""),
}


class Case(NamedTuple):
    files: dict
    manager: tuple
    member: str  # a manifest
    place: str  # in that, before which `declaration` goes
    declaration: str
    new_name: str  # that it declares


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def unchecked(project, records):
    done = subprocess.run([ROOT / "bindings/python/sqlite-versions", "audit", project, records,
                           "--format", "json"], capture_output=True, text=True)
    assert done.returncode in (0, 4), done.stderr
    return [(row["inventory"].partition("/")[2], row["package"]) for row in json.loads(done.stdout)]


def write_feed(feed):
    """A folder that stands in for the registries of Gradle and of NuGet."""
    for name in ("left", "lint"):
        identity = f"<groupId>g</groupId><artifactId>{name}</artifactId><version>1</version>"
        write(feed, {f"g/{name}/1/{name}-1.pom":
                     f"<project><modelVersion>4.0.0</modelVersion>{identity}</project>"})
        with zipfile.ZipFile(feed / f"{name}.1.0.0.nupkg", "w") as package:
            package.writestr(f"{name}.nuspec", f"<package><metadata><id>{name}</id>"
                                               "<version>1.0.0</version></metadata></package>")


def node_managers(tools):
    """The command of each, and what it needs in its environment."""
    registry = subprocess.check_output(["npm", "config", "get", "registry"], text=True).strip()
    later_yarn = {"YARN_NPM_REGISTRY_SERVER": registry, "YARN_ENABLE_IMMUTABLE_INSTALLS": "false",
                  "YARN_UNSAFE_HTTP_WHITELIST": "*", "YARN_ENABLE_TELEMETRY": "false"}
    return {
        "npm": (["npm", "install", "--no-audit", "--ignore-scripts"], {}),
        "pnpm": (["node", f"{tools}/pnpm/bin/pnpm.cjs", "install", "--no-frozen-lockfile",
                  "--registry", registry], {}),
        "yarn-1": (["node", f"{tools}/yarn/bin/yarn.js", "install", "--registry", registry], {}),
        "yarn-4": (["node", f"{tools}/@yarnpkg/cli-dist/bin/yarn.js", "install"], later_yarn),
    }


def lock_with(manager, project):
    command, settings = manager
    done = subprocess.run(command, cwd=project, env={**os.environ, **settings},
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def cases(tools, folder):
    gradle, dotnet = Path.cwd() / "out/conda-gradle", Path.cwd() / "out/conda-dotnet"
    found = {name: Case(NODE, manager, "packages/b/package.json", '"ms"', '"new": "^1", ', "new")
             for name, manager in node_managers(tools).items()}
    found["cargo"] = Case(CARGO, (["cargo", "generate-lockfile", "--offline"], {}),
                          "packages/b/Cargo.toml", "left =", 'new = "1"\n', "new")
    found["bundler"] = Case(
        BUNDLER, (["ruby", "-e", "load Gem.bin_path('bundler', 'bundle')", "lock", "--local"], {}),
        "Gemfile", "gemspec", 'gem "new"\n', "new")
    found["gradle"] = Case(
        GRADLE, ([gradle / "bin/gradle", "--offline", "--no-daemon", "app:dependencies",
                  "--write-locks"],
                 {"JAVA_HOME": f"{gradle}/lib/jvm", "GRADLE_USER_HOME": f"{folder}/gradle-home"}),
        "app/build.gradle", "testImplementation", "api 'g:new:1+'\n", "g:new")
    found["dotnet"] = Case(
        DOTNET, ([dotnet / "lib/dotnet/dotnet", "restore", "app", "--use-lock-file",
                  "--source", folder / "feed", "--disable-build-servers", "-p:NuGetAudit=false"],
                 {"DOTNET_CLI_HOME": f"{folder}/dotnet-home", "DOTNET_CLI_TELEMETRY_OPTOUT": "1",
                  "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1",
                  "DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE": "true"}),
        "app/app.csproj", "<ProjectReference", reference("New"), "New")
    return found


def check(case, project, records):
    write(project, case.files)
    lock_with(case.manager, project)
    assert (found := unchecked(project, records)) == [], found

    manifest = case.files[case.member]
    write(project, {case.member: manifest.replace(case.place, case.declaration + case.place)})
    assert (found := unchecked(project, records)) == [(case.member, case.new_name)], found

    outsider = f"other/{Path(case.member).name}"
    write(project, {case.member: manifest, outsider: manifest.replace('"b"', '"other"')})
    assert (outsider, Path(outsider).name) in (found := unchecked(project, records)), found


def main(tools):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        records = folder / "osv.jsonl"
        records.write_text("".join(map(export, ECOSYSTEMS)))
        write_feed(folder / "feed")
        projects = cases(tools, folder)
        for title, case in projects.items():
            check(case, folder / title, records)
    print(f"{len(projects)} real projects pass while their lock files are current")


if __name__ == "__main__":
    main(*sys.argv[1:])
