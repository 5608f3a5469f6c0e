"""What readers yield. `line` is where a record starts in its file, for messages."""
from __future__ import annotations

import enum
from typing import Iterable, Literal, NamedTuple, Sequence, Union

from .errors import Refusal
from .maven.model import Coordinates, Model
from .maven.settings import Settings
from .source import Origin

# The ecosystem of Maven's and Gradle's own files. Their artifacts may have any scheme, such as MERCURY or SLS.
MAVEN_FILE = "a file of Maven or Gradle"


class Holds(enum.Enum):
    """What the files of a format hold."""
    LIST = enum.auto()  # versions, which --inventory makes into an inventory
    INVENTORY = enum.auto()
    ADVISORIES = enum.auto()
    WAIVERS = enum.auto()
    OTHER = enum.auto()


class Name(NamedTuple):
    """An artifact, as a file names it."""
    artifact: str
    ecosystem: str | None = None  # a scheme, a purl type or a package manager
    group: str = ""


class Releases(NamedTuple):
    """Versions of one artifact."""
    name: Name
    versions: list[str]
    line: int | None
    doubtful: bool = False  # they are versions only if the scheme says so, as MAVEN does of 3.x
    lacks_pom: bool = False  # they have dependencies that the file does not give
    only_used: bool = False  # they happen to be there, which says nothing of what is published


class IndexEntry(NamedTuple):
    """A release, as a repository's index lists it."""
    purl_type: str
    name: str
    version: str
    withdrawn: bool | None = None  # yanked or deprecated. None if the index can't say
    variant: str = ""  # such as a platform. A later entry for it wins, and a version is withdrawn if all its variants are
    source: str | None = None  # the package that it is built from
    source_version: str | None = None


class Packument(NamedTuple):
    """What npm's page of a package says beside its releases. The lists are JSON arrays."""
    name: str
    modified: str | None
    latest: str | None  # the version that has that tag
    versions: str
    formerly: str  # what else it has once had


class FilelessReleases(NamedTuple):
    """All those of a package on PyPI, as a JSON array."""
    name: str
    versions: str


class PurlRelease(NamedTuple):
    purl: str
    version: str  # for a purl that has none
    line: int


class Dependency(NamedTuple):
    name: Name
    version: str
    requires: str
    requirement: str
    line: int


class Advisory(NamedTuple):
    id: str
    name: Name
    range: str
    line: int


class OsvRecord(NamedTuple):
    json: bytes
    line: int
    stray_id: str | None = None  # its id, if it is all that a file of a project has


class Sbom(NamedTuple):
    """An SBOM, as JSON documents that each have some of its items. SQLite needs several times a document's size."""
    parts: Iterable[str]
    subject: str | None


class Problem(NamedTuple):
    """Why something can't be checked. sql/schema.sql describes the parts."""
    cause: str
    advice: str
    detail: str | None = None
    subject: Literal["item", "inventory"] = "item"
    sentence: str | None = None  # the whole of it, if the resolver has written that

    def __str__(self) -> str:
        return self.sentence or f"{self.detail or self.cause}; {self.advice}"


class Item(NamedTuple):
    """Something that a project or a machine uses."""
    name: str
    version: str | None
    purl: str | None
    dev: bool = False
    problem: Problem | None = None
    scheme: str | None = None  # of one that has no purl, and can meet only the user's own advisories
    remark: str | None = None  # that the audit makes beside its flaws

    @property
    def is_gap(self) -> bool:
        return self.problem is not None and self.problem.subject == "inventory"


def gap(name: str, problem: Problem) -> Item:
    """A row that is no package. It says that the inventory may lack some."""
    return Item(name, None, None, problem=problem._replace(subject="inventory"))


class Graph(NamedTuple):
    """Who needs whom, by positions among the items."""
    needs: dict[int, list[int]]
    direct: set[int]  # which the project itself needs. It is empty if the file does not say


class Members(NamedTuple):
    """The parts of a project that a file lists. Paths are relative to that file's folder."""
    folders: Sequence[str] = ()
    patterns: Sequence[str] = ()  # for folders, such as packages/* and !packages/old
    names: Sequence[str] = ()


class Extent(NamedTuple):
    """What a lock file says of the project that it locks."""
    workspaces: Members = Members()
    local_packages: Members = Members()
    other_names: Iterable[str] = ()  # that it locks, though no item has them, as of an alias
    locks_runtime: bool = True  # Gradle can lock just what compiles


class Inventory(NamedTuple):
    items: list[Item]
    fills_versions: bool = False  # its items are Maven artifacts, which also go into `version`
    may_be_empty: bool = False  # a package manager wrote it, so no item means that none is used
    graph: Graph | None = None
    subject: Item | None = None  # what it is the inventory of, by which VEX may name it
    extent: Extent = Extent()


class LeftOut(NamedTuple):
    """Something that a project holds, and that we don't read."""
    path: str  # within the project
    kind: str  # for a heading
    reason: str


class Pom(NamedTuple):
    """A POM, which can be understood only together with the others of the import."""
    model: Model
    origin: Origin
    filed_as: Coordinates | None = None  # by its folders in a repository
    build: str | None = None  # the version of one build of a snapshot, if it is that build's
    settings: Settings | None = None  # of a source project
    is_module: bool = False  # of a project that is being imported, and so an inventory
    depth: int = 0  # how many lists of modules lead to it from where its build starts
    is_download: bool = False  # in ~/.m2, which has only what some build has needed

    @property
    def is_source(self) -> bool:
        """Its parent may be found by a path."""
        return self.settings is not None


class Waiver(NamedTuple):
    """A row of a table of waivers. None stands for any package, and for no end."""
    id: str | None  # None waives the package's problems
    package: str | None
    reason: str | None
    until: str | None = None
    inventories: str | None = None  # a glob for the names of those that it is for


class Statement(NamedTuple):
    """What VEX says of a flaw. The table `versions_statement` describes the members."""
    ids: str
    waives: bool
    time: str | None
    reason: str
    link: str | None = None
    subject: str | None = None
    subject_group: str | None = None
    subject_version: str | None = None
    ref: str | None = None
    versions: str | None = None
    product: str | None = None
    package: str | None = None


class Waivers(NamedTuple):
    """All those of a file, which replace the ones that it gave before."""
    waivers: Sequence[Waiver] = ()
    statements: Sequence[Statement] = ()


class Unreadable(NamedTuple):
    """A line that ends the import, unless --skip-bad lets it go on."""
    refusal: Refusal
    is_advisory: bool = False  # without which an audit is incomplete


Record = Union[Releases, IndexEntry, Packument, FilelessReleases, PurlRelease, Dependency, Advisory,
               OsvRecord, Sbom, Inventory, Pom, Waivers, Unreadable]
