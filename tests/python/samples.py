"""A small file of each format that lists what is used or published, and what it should give."""
import json

GIT, URL, UNPINNED = "it comes from git", "it comes from a URL", "it is not pinned"
ELSEWHERE = "it comes from another registry"
COMMIT = "0123456789abcdef0123456789abcdef01234567"


def tarball(name, version):
    return f"https://npm.example/{name}/-/{name.split('/')[-1]}-{version}.tgz"


# For each path: the content, and each item as `package version`, with ` dev` or as `name: the start of its problem`.
USED = {
    "v3/package-lock.json": (json.dumps({"lockfileVersion": 3, "packages": {
        "": {"name": "shop"}, "lib/own": {"version": "1.0.0"}, "node_modules/own": {"link": True},
        "node_modules/@a/b": {"version": "1.0.0", "resolved": tarball("@a/b", "1.0.0")},
        "node_modules/x/node_modules/alias": {"name": "real", "version": "2.0.0", "dev": True},
        "node_modules/fork": {"version": "3.0.0", "resolved": f"git+ssh://example.org/fork.git#{COMMIT}"},
        "node_modules/sheet": {"version": "4.0.0", "resolved": "https://example.org/sheet-4.0.0.tgz"}}}, indent=1),
        ["@a/b 1.0.0", f"fork: {GIT}", "real 2.0.0 dev", f"sheet: {URL}"]),
    "v1/package-lock.json": (json.dumps({"lockfileVersion": 1, "dependencies": {
        "alias": {"version": "npm:@a/b@1.0.0", "dependencies": {"deep": {"version": "2.0.0", "resolved": False}}},
        "own": {"version": "file:lib/own"}, "fork": {"version": f"github:a/fork#{COMMIT}"}}}, indent=1),
        ["@a/b 1.0.0", "deep 2.0.0", f"fork: {GIT}"]),
    "classic/yarn.lock": (f"""# yarn lockfile v1

"@a/b@^1.0.0", "@a/b@~1.0":
  version "1.0.1"
  resolved "{tarball('@a/b', '1.0.1')}#1f"
  dependencies:
    version "^9"

"alias@npm:real@^2":
  version "2.0.0"

fork@a/fork#main, fork@3:
  version "3.0.0"
  resolved "https://codeload.github.com/a/fork/tar.gz/{COMMIT}"

"own@link:./own":
  version "0.0.0"
""", ["@a/b 1.0.1", f"fork: {GIT}", "real 2.0.0"]),
    "later/yarn.lock": (f"""__metadata:
  version: 8
"alias@npm:real@^2":
  version: 2.10
  resolution: "real@npm:2.10"
"a@patch:a@^1#./fix":
  version: 1.0.0
  resolution: "a@patch:a@npm%3A1.0.0#./fix::version=1.0.0"
"fork@a/fork":
  version: 3.0.0
  resolution: "fork@https://example.org/fork.git#commit={COMMIT}"
"shop@workspace:.":
  resolution: "shop@workspace:."
""", ["a 1.0.0", f"fork: {GIT}", "real 2.10"]),
    "v5/pnpm-lock.yaml": ("""lockfileVersion: 5.4
packages:
  /@a/b_c/1.0.0_d@2.0.0: {resolution: {integrity: x}, dev: true}
  example.org/fork/1f: {resolution: {commit: 1f}, name: fork, version: 3.0.0}
""", ["@a/b_c 1.0.0 dev", f"fork: {GIT}"]),
    "v9/pnpm-lock.yaml": ("""lockfileVersion: '6.0'
packages:
  /a@1.0.0(b@2.0.0): {resolution: {integrity: x}}
---
lockfileVersion: '9.0'
packages:
  '@a/b@2.0.0': {resolution: {integrity: x}}
  own@file:own: {resolution: {directory: own}}
  sheet@https://example.org/s.tgz: {resolution: {tarball: 'https://example.org/s.tgz'}, version: 4.0.0}
snapshots:
  '@a/b@2.0.0(c@1.0.0)': {}
""", ["@a/b 2.0.0", "a 1.0.0", f"sheet: {URL}"]),
    "Cargo.lock": ("""version = 4
[[package]]
name = "shop"
version = "0.1.0"
[[package]]
name = "a"
version = "1.0.0+zlib"
source = "registry+https://github.com/rust-lang/crates.io-index"
[[package]]
name = "private"
version = "1.0.0"
source = "sparse+https://crates.example/"
[[package]]
name = "fork"
version = "3.0.0"
source = "git+https://example.org/fork#1f"
[[patch.unused]]
name = "unused"
""", ["a 1.0.0+zlib", f"fork: {GIT}", "private: it comes from another registry"]),
    "go.mod": ("""module example.org/shop
go 1.21
toolchain go1.22.1-own
require (
  "example.org/a" v1.0.0 // indirect
  example.org/b v1.0.0
  example.org/own v0.0.0
)
replace example.org/a v1.0.0 => example.org/a v1.0.2
replace (
  example.org/a => example.org/a v1.0.1
  example.org/b v0.9.0 => example.org/b v2.0.0
  example.org/own => ../own
)
exclude example.org/c v1.0.0
retract [v0.1.0, v0.2.0]
""", ["example.org/a v1.0.2", "example.org/b v1.0.0", "stdlib v1.22.1"]),
    "old/go.mod": ("module shop\ngo 1.16\n", ["go.mod: before Go 1.17", "stdlib v1.16.0"]),
    "requirements.txt": ("""# pinned
--index-url https://index.example/
A_b[x] == 1.0 ; python_version > "3" \\
    --hash=sha256:1f  # why
c>=1,===2.0
loose==1.*
-e git+https://example.org/x.git#egg=fork
-e .
sheet @ https://example.org/s.zip
built @ file:///build/work
-c absent.txt
-r requirements.txt
""", ["-c: its file of constraints is missing", "a-b 1.0", f"built: {URL}", "c 2.0", f"fork: {GIT}",
      f"loose: {UNPINNED}", f"sheet: {URL}"]),
    "poetry.lock": ("""[[package]]
name = "a"
version = "1.0"
python-versions = "*"
groups = ["test"]
source = {type = "legacy"}
[[package]]
name = "fork"
version = "3.0"
source = {type = "git"}
[metadata]
lock-version = "2.1"
""", ["a 1.0 dev", f"fork: {GIT}"]),
    "uv.lock": ("""version = 1
[[package]]
name = "shop"
source = { editable = "." }
[[package]]
name = "a"
version = "1.0"
source = { registry = "https://index.example/" }
[[package]]
name = "sheet"
version = "4.0"
source = { url = "https://example.org/s.zip" }
""", ["a 1.0", f"sheet: {URL}"]),
    "pylock.toml": ("""lock-version = "1.0"
created-by = "pip"
packages = [{name = "a", version = "1.0"}, {name = "fork", vcs = {}}, {name = "shop", directory = {path = "."}}]
""", ["a 1.0", f"fork: {GIT}"]),
    "Gemfile.lock": ("""GIT
  remote: https://example.org/fork.git
  specs:
    fork (3.0)

PATH
  specs:
    shop (0.1)

GEM
  specs:
    a (1.0-java)
      b (= 9)
    a (1.0-x86_64-linux)

CHECKSUMS
  a (1.0) sha256=1f
""", ["a 1.0", f"fork: {GIT}"]),
    "packages.lock.json": (json.dumps({"version": 1, "dependencies": {
        "net8.0": {"A": {"requested": "[1.0, )", "resolved": "1.2.0", "contentHash": "x"}, "own": {"type": "Project"}},
        "net48": {"A": {"resolved": "1.1.0"}}}}, indent=1), ["a 1.1.0", "a 1.2.0"]),
    "composer.lock": (json.dumps({"packages-dev": [{"name": "a/test", "version": "v2.0"}], "packages": [
        {"name": "a/b", "version": "dev-main"}, {"name": "a/own", "version": "1", "dist": {"type": "path"}}]}, indent=1),
        ["a/b: 'dev-main' is a branch", "a/test v2.0 dev"]),
    "dpkg/status": ("""Package: libtls3
Status: hold ok unpacked
Source: tls (3.0-1)
Version: 3.0-1+b1
Description: a library
 Version: 9

Package: gone
Status: deinstall ok config-files
""", ["tls 3.0-1"]),
    "v4/package-lock.json": (json.dumps({"lockfileVersion": 4, "packages": {
        "node_modules/a": {"version": "1.0.0"}}}, indent=1), ["a 1.0.0"]),
    "swapped/yarn.lock": ('# yarn lockfile v1\n\na@^1, "a@npm:b@1.0.0":\n  version "1.0.0"\n',
                          ["b 1.0.0"]),
    "pubspec.lock": ("""# Generated by pub
packages:
  a:
    dependency: "direct dev"
    description: {name: a, url: "https://pub.dev"}
    source: hosted
    version: "1.10.0+2"
  corp: {description: {name: corp, url: "https://pub.example"}, source: hosted, version: "1.0.0"}
  flutter: {description: flutter, source: sdk, version: "0.0.0"}
  fork: {description: {url: "https://example.org/fork"}, source: git, version: "3.0.0"}
  own: {description: {path: own, relative: true}, source: path, version: "0.1.0"}
""", ["a 1.10.0+2", f"corp: {ELSEWHERE}", f"fork: {GIT}"]),
    "mix.lock": (f"""%{{
  "app": {{:hex, :a, "1.0.0", "1f", [:mix], [{{:old, "~> 2.0", [hex: :old, optional: true]}}],
          "hexpm", "2f"}},
  "corp": {{:hex, :corp, "1.0.0", "1f", [:mix], [], "hexpm:corp", "2f"}},
  "fork": {{:git, "https://example.org/fork.git#x", "{COMMIT}", [branch: "main"]}},
  "old" => {{:hex, :"old", "2.0.0"}}, # as Hex once wrote it
}}
""", ["a 1.0.0", f"corp: {ELSEWHERE}", f"fork: {GIT}", "old 2.0.0"]),
    "renv.lock": (json.dumps({"R": {"Version": "4.3.1"}, "Packages": {
        "A": {"Version": "1.2-9", "Source": "Repository", "Repository": "RSPM",
              "Imports": ["bio (>= 1.0)"]},
        "bio": {"Version": "3.1.0", "Source": "Bioconductor"},
        "corp": {"Version": "1.0", "Source": "Repository", "Repository": "https://r.example"},
        "fork": {"Version": "3.0", "Source": "GitHub"},
        "own": {"Version": "0.1", "Source": "Local", "RemoteUrl": "../own"},
        "sheet": {"Version": "4.0", "Source": "Local", "RemoteUrl": "sheet.tar.gz"}}}, indent=1),
        ["A 1.2-9", "bio 3.1.0", f"corp: {ELSEWHERE}", f"fork: {GIT}", f"sheet: {URL}"]),
    "cabal.project.freeze": ("""active-repositories: hackage.haskell.org:merge
constraints: any.Cabal ==3.4.1.0 || ==3.8.1.0,
             any.a-b ==1.2,
             a-b +fast -debug,
             -- a comment
             any.base installed, any.loose =={1, 2},
             shop:setup.tool ==2.0
index-state: hackage.haskell.org 2026-01-01T00:00:00Z
""", ["Cabal 3.4.1.0", "Cabal 3.8.1.0", "a-b 1.2", f"loose: {UNPINNED}", "tool 2.0"]),
    "stack.yaml.lock": ("""# This file was autogenerated by Stack.
packages:
- completed: {hackage: "a-b2-1.2@sha256:1f,20"}
- completed: {name: fork, version: '3.0', git: "https://example.org/fork", commit: 1f}
snapshots:
- original: lts-22.0
""", ["a-b2 1.2", f"fork: {GIT}", "stack.yaml.lock: Stack does not lock"]),
    "v2/Manifest.toml": ("""manifest_format = "2.1"
deps.A_jll = [{uuid = "1", git-tree-sha1 = "1f", version = "1.2.13+1", deps = ["Dates"]}]
deps.Corp = [{uuid = "2", git-tree-sha1 = "1f", version = "1.0.0", registries = ["Ours"]}]
deps.Dates = [{uuid = "3", version = "1.11.0"}]
deps.Fork = [{uuid = "4", git-tree-sha1 = "1f", version = "3.0.0", repo-url = "x"}]
deps.Own = [{uuid = "5", path = "Own", version = "0.1.0", deps = {A_jll = "1"}}]
""", ["A_jll 1.2.13+1", f"Corp: {ELSEWHERE}", f"Fork: {GIT}"]),
    "v1/Manifest.toml": ('[[A]]\ngit-tree-sha1 = "1f"\nuuid = "1"\nversion = "1.0.0"\n',
                         ["A 1.0.0"]),
    "pdm.lock": ("""[metadata]
lock_version = "4.5.0"
[[package]]
name = "a"
version = "1.0"
groups = ["default", "test"]
dependencies = ["B>=1"]
[[package]]
name = "b"
version = "2.0"
groups = ["lint"]
[[package]]
name = "fork"
git = "https://example.org/fork"
[[package]]
name = "own"
path = "./own"
[[package]]
name = "sheet"
url = "https://example.org/s.zip"
""", ["a 1.0", "b 2.0 dev", f"fork: {GIT}", f"sheet: {URL}"]),
    "packages.config": ("""<?xml version="1.0"?>
<packages>
  <package id="A" version="1.0.0" targetFramework="net48" />
  <package id="loose" />
</packages>
""", ["a 1.0.0", f"loose: {UNPINNED}"]),
    "bun.lock": (f"""{{
  "lockfileVersion": 1,
  "workspaces": {{"": {{"name": "shop",}},}}, // a comment
  "packages": {{
    "alias": ["@a/b@1.0.0", "https://npm.example//", {{"bin": "x,]"}}, "sha512-//"],
    "own": ["own@workspace:lib/own"], /* another */
    "shop": ["shop@root:", {{}}],
    "fork": ["fork@github:a/fork#{COMMIT[:7]}", {{}}, "a-fork"],
    "sheet": ["sheet@./sheet.tgz", {{}}],
  }}
}}""", ["@a/b 1.0.0", f"fork: {GIT}", f"sheet: {URL}"]),
    "Pipfile.lock": (json.dumps({
        "_meta": {"pipfile-spec": 6},
        "default": {"A_b": {"version": "==1.0"}, "own": {"path": ".", "editable": True},
                    "fork": {"git": "https://example.org/fork", "ref": COMMIT}, "any": "*",
                    "sheet": {"file": "https://example.org/sheet.whl"}},
        "develop": {"A_b": {"version": "==1.0"}, "lint": {"version": "==2.0"}},
        "docs": {"manual": {"version": "==3.0"}}}, indent=1),
        ["a-b 1.0", f"any: {UNPINNED}", f"fork: {GIT}", "lint 2.0 dev", "manual 3.0",
         f"sheet: {URL}"]),
    "v3/packages.lock.json": (json.dumps({"version": 3, "server": {
        "framework": "net10.0",
        "dependencies": {"A": {"resolved": "1.0.0", "contentHash": "x"},
                         "Own": {"type": "Project"}}}},
        indent=1), ["a 1.0.0"]),
    "apk/installed": ("C:1f\nP:libtls\nV:3.0-r1\no:tls\np:other\nF:lib\n\nP:shell\nV:1-r0\n", ["shell 1-r0", "tls 3.0-r1"]),
}

# For each path: the content, and each release, with ` withdrawn`.
PUBLISHED = {
    "Packages": ("Package: a\nSource: s (1)\nVersion: 1+b1\n\nPackage: a\nVersion: 2\n", ["a 1+b1", "a 2"]),
    "APKINDEX": ("C:1f\nP:a\nV:1-r0\no:s\n\nP:a\nV:2-r0\n", ["a 1-r0", "a 2-r0"]),
    "primary.xml": ("""<metadata xmlns="http://linux.duke.edu/metadata/common" xmlns:rpm="urn:rpm">
<package type="rpm"><name>a</name><version epoch="0" ver="1" rel="2.el9"/>
<format><rpm:sourcerpm>s-1-2.el9.src.rpm</rpm:sourcerpm><rpm:entry name="b" ver="9"/></format></package>
<package type="rpm"><name>a</name><version epoch="3" ver="1" rel="1"/></package></metadata>""", ["a 1-2.el9", "a 3:1-1"]),
    "packument.json": (json.dumps({"name": "@a/b", "versions": {"1.0.0": {"deprecated": "old"}, "2.0.0": {"deprecated": ""}},
                                   "time": {"1.5.0": "2020"}}), ["@a/b 1.0.0 withdrawn", "@a/b 2.0.0"]),
    "sp/in/spin": ('{"name": "spin", "vers": "1.0.0", "yanked": true}\n{"name": "spin", "vers": "1.0.1"}\n',
                   ["spin 1.0.0 withdrawn", "spin 1.0.1"]),
    "project.json": (json.dumps({"info": {"name": "a"}, "releases": {
        "1": [], "2": [{"yanked": True}, {"yanked": False}], "3": [{"yanked": True}]}}), ["a 1", "a 2", "a 3 withdrawn"]),
    "simple.json": (json.dumps({"meta": {"api-version": "1.0"}, "name": "a-b", "files": [
        {"filename": "A.b-1.0-beta.1.tar.gz", "yanked": "why"}, {"filename": "a_b-1.0b1-py3-none-any.whl", "yanked": True},
        {"filename": "a-b-2.0.win32.exe"}, {"filename": "a_b-2.0-py2.7.egg", "yanked": True}]}),
        ["a-b 1.0-beta.1 withdrawn", "a-b 2.0"]),
    "versions": ("created_at: 2026\n---\na 1,1-java,2,3 1f\na -1,-2,-3 1f\na 3 1f\n", ["a 1", "a 2 withdrawn", "a 3"]),
}
