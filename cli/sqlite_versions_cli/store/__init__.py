"""The store writes records to the catalogue, within the import's transaction."""
from __future__ import annotations

import sqlite3

from ..account import Account
from ..errors import refusal_at
from ..options import Options
from ..records import (MAVEN_FILE, Advisory, Dependency, FilelessReleases, Holds, IndexEntry,
                       Inventory, Name, OsvRecord, Packument, Pom, PurlRelease, Record, Releases,
                       Sbom, Unreadable, Waivers)
from ..source import Origin
from .indexes import Indexes
from .inventories import Inventories
from .inventory_names import storable
from .modules import write_inventories
from .names import Names
from .osv import OsvRecords
from .poms import Poms
from .projects import WAIVERS, Projects
from .published import Published
from .sboms import Sboms
from .skips import Skips
from .waivers import WaiverFiles


class Store:
    def __init__(self, db: sqlite3.Connection, options: Options, account: Account) -> None:
        self.db, self.options, self.account = db, options, account
        self.names = Names(db, options)
        self.published = Published(db, self.names, account)
        self.indexes = Indexes(db, self.names, account)
        self.projects = Projects(db, options)
        self.inventories = Inventories(db, self.projects, options, account)
        self.waivers = WaiverFiles(db, self.projects, account)
        self.skips = Skips(db, self.inventories, self.waivers, options, account)
        self.sboms = Sboms(db, self.inventories, self.skips, options, account)
        self.osv = OsvRecords(db, self.skips, account)
        self.poms = Poms(db, self.published, self.skips, options, account)

    def add(self, record: Record, origin: Origin, holds: Holds) -> None:
        if holds is Holds.LIST and self.options.inventory is not None:
            holds = Holds.INVENTORY
        is_advisory = isinstance(record, (OsvRecord, Advisory))
        if is_advisory:
            self.skips.read_advisories(origin)
        if not isinstance(record, Unreadable):
            try:
                self._add(record, origin, in_use=holds is Holds.INVENTORY)
                return
            except ValueError as error:
                refusal = refusal_at(origin.name, getattr(record, "line", None), str(error))
                record = Unreadable(refusal, is_advisory)
        self.skips.add(record.refusal, origin, Holds.ADVISORIES if record.is_advisory else holds,
                       "a line")

    def _add(self, record: Record, origin: Origin, in_use: bool) -> None:
        """Raises a ValueError if the record is at fault."""
        if in_use and isinstance(record, (Releases, PurlRelease)):
            self._add_inventory(Inventory(self.names.items_of(record)), origin)
        elif isinstance(record, Releases):
            self.published.add_releases(record, origin)
        elif isinstance(record, IndexEntry):
            self.indexes.add(record)
        elif isinstance(record, (Packument, FilelessReleases)):
            self.indexes.add_page(record)
        elif isinstance(record, PurlRelease):
            self.published.add_releases(self.names.releases_of(record), origin)
        elif isinstance(record, Dependency):
            self.published.add_dependency(record, origin)
        elif isinstance(record, Advisory):
            self.published.add_advisory(record, origin)
        elif isinstance(record, OsvRecord):
            self.osv.add(record, origin)
        elif isinstance(record, Sbom):
            self.sboms.add(record, origin)
            if origin.real_path:  # which may have been a VEX before
                self.waivers.remove(storable(origin.real_path))
        elif isinstance(record, Inventory):
            self._add_inventory(record, origin)
        elif isinstance(record, Pom):
            self.poms.add(record)
        elif isinstance(record, Waivers):
            self.waivers.replace(record, origin)
            if record.statements:
                self.inventories.remove_if_empty(origin)

    def _add_inventory(self, inventory: Inventory, origin: Origin) -> None:
        self.inventories.add(origin, inventory)
        if not inventory.items and not inventory.may_be_empty:
            self.inventories.note_empty(origin)
        if inventory.fills_versions and self.options.inventory is None:
            for item in inventory.items:
                releases = Releases(Name(item.name, MAVEN_FILE), [str(item.version)], None,
                                    lacks_pom=True, only_used=True)
                self.published.add_releases(releases, origin)
        else:
            self.account.counts.update({"rows": len(inventory.items), "components stored": len(inventory.items)})

    def finish(self) -> None:
        self.sboms.flush()
        project = self.poms.write()
        self.published.flush_versions()
        self.indexes.finish()
        self.osv.finish()
        self.published.flush_dependencies()
        write_inventories(self.db, self.inventories, project)
        self.inventories.finish()
        self.projects.finish()
        for file in self.projects.abandoned():
            if file.inventory == WAIVERS:
                self.waivers.remove(file.real_path)
            else:
                self.inventories.remove(file.inventory)
