/** What Emscripten makes of SQLite. Each export of C is there as _name. */
type SqliteModule = Record<`_${string}`, (...args: number[]) => number> & {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
};

declare function loadSqlite(): Promise<SqliteModule>;
