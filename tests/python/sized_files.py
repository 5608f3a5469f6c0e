"""A file of any size for each reader, for test_growth.py and the benchmark."""


def each(pattern, start="", end="", joint=""):
    return lambda count: start + joint.join(pattern.replace("#", str(n)) for n in range(count)) + end


STANZA = "Package: p#\nArchitecture: all\nVersion: 1.#-1\n"
FILES = {
    "package-lock.json": each('"node_modules/p#": {"version": "1.#.0"}', '{"lockfileVersion": 3, "packages": {', "}}", ",\n"),
    "yarn.lock": each('p#@^1:\n  version "1.#.0"\n', "# yarn lockfile v1\n"),
    "later/yarn.lock": each('"p#@npm:^1":\n  version: 1.#.0\n  resolution: "p#@npm:1.#.0"\n', "__metadata:\n  version: 8\n"),
    "pnpm-lock.yaml": each("  p#@1.#.0:\n    resolution: {integrity: x}\n", "lockfileVersion: '9.0'\npackages:\n"),
    "Cargo.lock": each('[[package]]\nname = "p#"\nversion = "1.#.0"\n'
                       'source = "registry+https://github.com/rust-lang/crates.io-index"\n'),
    "go.mod": each("require example.org/p# v1.#.0\n", "module shop\ngo 1.21\n"),
    "requirements.txt": each("p#==1.#\n"),
    "poetry.lock": each('[[package]]\nname = "p#"\nversion = "1.#"\n', end="[metadata]\n"),
    "uv.lock": each('[[package]]\nname = "p#"\nversion = "1.#"\nsource = { registry = "x" }\n', "version = 1\n"),
    "pylock.toml": each('[[packages]]\nname = "p#"\nversion = "1.#"\n', 'lock-version = "1.0"\n'),
    "Gemfile.lock": each("    p# (1.#)\n", "GEM\n  specs:\n"),
    "packages.lock.json": each('"p#": {"resolved": "1.#.0"}', '{"version": 1, "dependencies": {"net8.0": {', "}}}", ",\n"),
    "composer.lock": each('{"name": "a/p#", "version": "1.#"}', '{"packages": [', "]}", ",\n"),
    "status": each(STANZA + "Status: install ok installed\n\n"),
    "installed": each("P:p#\nV:1.#-r0\n\n"),
    "Packages": each(STANZA + "\n"),
    "APKINDEX": each("P:p#\nV:1.#-r0\n\n"),
    "primary.xml": each('<package type="rpm"><name>p#</name><version ver="1.#" rel="1"/></package>', "<metadata>", "</metadata>"),
    "packument.json": each('"1.#.0": {}', '{"name": "p", "versions": {', "}}", ",\n"),
    "crate": each('{"name": "p", "vers": "1.#.0"}\n'),
    "project.json": each('"1.#": []', '{"info": {"name": "p"}, "releases": {', "}}", ",\n"),
    "versions": each("p# 1.0,1.# 1f\n", "created_at: 2026\n---\n"),
    "bun.lock": each('"p#": ["p#@1.#.0", "", {}, "x"]',
                     '{"lockfileVersion": 1, "packages": {', "}}", ",\n"),
    "Pipfile.lock": each('"p#": {"version": "==1.#"}', '{"_meta": {}, "default": {', "}}", ",\n"),
    "pdm.lock": each('[[package]]\nname = "p#"\nversion = "1.#"\n',
                     '[metadata]\nlock_version = "4.5.0"\n'),
    "gradle.lockfile": each("g:p#:1.#=runtimeClasspath\n"),
    "packages.config": each('<package id="p#" version="1.#.0"/>', "<packages>", "</packages>"),
    "pubspec.lock": each('  p#:\n    source: hosted\n    version: "1.#.0"\n', "packages:\n"),
    "mix.lock": each('"p#": {:hex, :p#, "1.#.0", "1f", [:mix], [], "hexpm", "1f"},\n', "%{", "}"),
    "renv.lock": each('"p#": {"Package": "p#", "Version": "1.#", "Source": "Repository"}',
                      '{"R": {}, "Packages": {', "}}", ",\n"),
    "cabal.project.freeze": each(" any.p# ==1.#", "constraints:", joint=",\n"),
    "stack.yaml.lock": each("- completed: {hackage: p#x-1.#}\n", "packages:\n"),
    "Manifest.toml": each('[[deps.P#]]\ngit-tree-sha1 = "1f"\nuuid = "#"\nversion = "1.#.0"\n',
                          'manifest_format = "2.0"\n'),
    "bom.json": each('{"name": "p#", "purl": "pkg:npm/p#@1.0.0"}',
                     '{"bomFormat": "CycloneDX", "components": [', "]}", ",\n"),
    "bom.xml": each("<component><name>p#</name><purl>pkg:npm/p#@1.0.0</purl></component>",
                    '<bom xmlns="http://cyclonedx.org/schema/bom/1.6"><components>',
                    "</components></bom>"),
    "shop.spdx.json": each('{"SPDXID": "SPDXRef-#", "name": "p#", "versionInfo": "1"}',
                           '{"spdxVersion": "SPDX-2.3", "packages": [', "]}", ",\n"),
    "osv.jsonl": each('{"id": "T-#", "affected": [{"package": {"ecosystem": "npm", "name": "p#"},'
                      ' "versions": ["1.0.0"]}]}\n'),
    "list.csv": each("p#,1.#\n"),
    "maven-metadata.xml": each("<version>1.#</version>", "<metadata><groupId>g</groupId>"
                               "<artifactId>a</artifactId><versioning><versions>",
                               "</versions></versioning></metadata>"),
    "pom.xml": each("<dependency><groupId>g</groupId><artifactId>p#</artifactId>"
                    "<version>1</version></dependency>",
                    "<project><groupId>g</groupId><artifactId>a</artifactId><version>1</version>"
                    "<dependencies>", "</dependencies></project>"),
}
