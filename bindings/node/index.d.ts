/** A connection of node:sqlite, better-sqlite3, bun:sqlite or the like. */
export interface Database {
  loadExtension(path: string): unknown;
}

/** The path of the extension, for any driver's loadExtension(). */
export function getLoadablePath(): string;

/** Add the extension to a connection. With node:sqlite, open that with `allowExtension: true`. */
export function load(db: Database): void;
