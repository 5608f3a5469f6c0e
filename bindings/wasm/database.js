/* exported Database */
"use strict";

/** @typedef {{columns: string[], rows: (string | null)[][], more: boolean}} Result */

/** A SQLite database in memory, with the extension. Values come out as text. */
class Database {
  static MOST_ROWS = 5000;
  static ROW = 100;
  static DONE = 101;
  static TRANSIENT = -1;

  /** @param {SqliteModule} sqlite */
  constructor(sqlite) {
    this.c = sqlite;
    this.handle = sqlite._playground_open();
  }

  /**
   * Run each statement of a script. The result is that of the last one that has columns.
   * @param {string} sql @param {string[]} parameters @returns {Result}
   */
  run(sql, ...parameters) {
    const c = this.c;
    /** @type {Result} */
    let result = { columns: [], rows: [], more: false };
    const [text] = this.copyIn(sql);
    const outputs = c._malloc(8); // the statement, and the text after it
    c._playground_start_clock(this.handle);
    try {
      for (let rest = text; c.HEAPU8[rest] !== 0; rest = c.HEAPU32[outputs / 4 + 1]) {
        if (c._sqlite3_prepare_v2(this.handle, rest, -1, outputs, outputs + 4) !== 0) throw this.error();
        const statement = c.HEAPU32[outputs / 4];
        try {
          const found = statement ? this.readRows(statement, parameters) : result;
          if (found.columns.length > 0) result = found;
        } finally {
          c._sqlite3_finalize(statement);
        }
      }
    } finally {
      c._free(text);
      c._free(outputs);
    }
    return result;
  }

  /** @param {number} statement @param {string[]} parameters @returns {Result} */
  readRows(statement, parameters) {
    const c = this.c;
    parameters.forEach((parameter, i) => {
      const [text, size] = this.copyIn(parameter);
      c._sqlite3_bind_text(statement, i + 1, text, size, Database.TRANSIENT);
      c._free(text);
    });
    const indexes = [...Array(c._sqlite3_column_count(statement)).keys()];
    const columns = indexes.map((i) => this.copyOut(c._sqlite3_column_name(statement, i)));
    const rows = [];
    for (let code; (code = c._sqlite3_step(statement)) !== Database.DONE; ) {
      if (code !== Database.ROW) throw this.error();
      if (rows.length === Database.MOST_ROWS) return { columns, rows, more: true };
      rows.push(
        indexes.map((i) => {
          const text = c._sqlite3_column_text(statement, i);
          return text ? this.copyOut(text, c._sqlite3_column_bytes(statement, i)) : null;
        }),
      );
    }
    return { columns, rows, more: false };
  }

  /** @returns {Error} */
  error() {
    const message = this.copyOut(this.c._sqlite3_errmsg(this.handle));
    return new Error(message === "interrupted" ? "stopped after five seconds" : message);
  }

  /** @param {string} text @returns {[number, number]} the address of a copy to be freed, and its size */
  copyIn(text) {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const address = this.c._malloc(bytes.length);
    this.c.HEAPU8.set(bytes, address);
    return [address, bytes.length - 1];
  }

  /** @param {number} address @param {number} size @returns {string} */
  copyOut(address, size = this.c.HEAPU8.indexOf(0, address) - address) {
    return new TextDecoder().decode(this.c.HEAPU8.subarray(address, address + size));
  }
}
