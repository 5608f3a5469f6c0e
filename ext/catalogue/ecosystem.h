/* The ecosystems of OSV, and how package URLs and vers ranges name them. */
#ifndef VERSIONS_ECOSYSTEM_H
#define VERSIONS_ECOSYSTEM_H

#include "../range/range.h"

enum naming {
  NAME_AS_WRITTEN,
  NAME_IN_LOWER_CASE,
  NAME_AS_ON_PYPI, /* in lower case, with a dash for each run of -_. */
  NAME_WITH_GROUP, /* group:artifact */
};

#define RELEASE_AS_WRITTEN (-1)

struct code_name {
  const char *name, *release;
};

struct ecosystem {
  const char *name;
  const char *purls[2]; /* a type, and perhaps `/` and a vendor */
  const struct scheme *scheme;
  enum naming naming;
  int release_numbers; /* how many a release keeps: 0 if it has no releases */
  bool by_source;      /* its advisories name source packages */
  const struct code_name *code_names; /* optional; the last has no name */
};

/* The ecosystem at a position in the table, or NULL past its end. */
PRIVATE const struct ecosystem *ecosystem_at(size_t i);

/* By name, in any case; the first with a scheme; or NULL. */
PRIVATE const struct ecosystem *ecosystem_named(span name);
PRIVATE const struct ecosystem *
ecosystem_of_scheme(const struct scheme *scheme);

/* Consume the type and any vendor at the start of a purl's path, if they are an
 * ecosystem's. */
PRIVATE const struct ecosystem *ecosystem_take_purl(span *path);

/* Add a package's name as the ecosystem's advisories have it. */
PRIVATE void ecosystem_write_package(struct buffer *out,
                                     const struct ecosystem *ecosystem,
                                     span name);

/* The release in what follows an OSV ecosystem's colon, or in a purl's
 * `distro`. It is empty if there is none. */
PRIVATE span ecosystem_release(const struct ecosystem *ecosystem, span text);
PRIVATE span ecosystem_distro(const struct ecosystem *ecosystem, span text);

/* The scheme that a range names, if it is a vers of a known type, or NULL. */
PRIVATE const struct scheme *ecosystem_vers_scheme(span range);

/* range_parse(), which also takes a vers whose type suits the scheme. */
PRIVATE bool ecosystem_parse_range(struct range *range,
                                   const struct scheme *scheme,
                                   struct options options, span text,
                                   struct problem *problem);

#endif
