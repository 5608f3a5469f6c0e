/* The resolver's reader of a catalogue: the tables of sql/schema.sql, on the
 * connection that made the call. */
#ifndef VERSIONS_CATALOGUE_READER_H
#define VERSIONS_CATALOGUE_READER_H

#include "../resolve/reader.h"
#include "../sqlite/registry.h"

enum catalogue_query {
  QUERY_SCHEME,
  QUERY_VERSIONS,
  QUERY_WITHDRAWN,
  QUERY_POM,
  QUERY_DEPENDENCIES,
  QUERY_MANAGEMENT,
  QUERY_NOTHING,
  QUERY_COUNT,
};

struct catalogue_reader {
  struct reader reader;
  struct registry *registry;
  sqlite3_stmt
      *queries[QUERY_COUNT]; /* each prepared when it is first needed */
};

PRIVATE void catalogue_reader_open(struct catalogue_reader *self,
                                   struct registry *registry);
PRIVATE void catalogue_reader_close(struct catalogue_reader *self);

#endif
