/* The ecosystems of OSV, and how package URLs name them. */
#ifndef VERSIONS_ECOSYSTEM_H
#define VERSIONS_ECOSYSTEM_H

#include "../range/range.h"

enum naming {
  NAME_AS_WRITTEN,
  NAME_IN_LOWER_CASE,
  NAME_AS_ON_PYPI, /* in lower case, with a dash for each run of -_. */
  NAME_WITH_GROUP, /* group:artifact */
  NAME_AS_URL,     /* in lower case, without https:// and .git */
};

/* Under which name a distribution's advisories file a package. */
enum filing {
  NO_DISTRIBUTION,
  FILED_BY_BINARY,
  FILED_BY_SOURCE,
  FILED_BY_EITHER,
};

/* How the releases that its advisories name meet an item's: see matching.c. */
enum release_style {
  RELEASES_PLAIN,
  RELEASES_WITH_STREAMS,
  RELEASES_AS_PRODUCTS, /* which are kept as written */
};

struct code_name {
  const char *name, *release;
};

struct ecosystem {
  const char *name;
  const char *purls[2]; /* a type, and perhaps `/` and a vendor */
  const struct scheme *scheme;
  enum naming naming;
  enum filing filing;
  int release_numbers; /* how many a release keeps: 0 if it has no releases */
  enum release_style release_style;
  const struct code_name *code_names; /* optional; the last has no name */

  /* If it has just these packages of its purl type. A later row has the rest.
   */
  const char *only_packages[2];

  bool versions_have_platforms; /* as in a gem's 1.2-x86_64-linux */
  bool packages_are_modules;    /* a purl may name a part of one, as in Go */
  bool shares_scheme;           /* so that the scheme does not stand for it */
};

/* The ecosystem at a position in the table, or NULL past its end. */
PRIVATE const struct ecosystem *ecosystem_at(size_t i);

/* By name, in any case; the first that a scheme stands for; or NULL. */
PRIVATE const struct ecosystem *ecosystem_named(span name);
PRIVATE const struct ecosystem *
ecosystem_of_scheme(const struct scheme *scheme);

/* Consume the type and any vendor at the start of a purl's path, if they are an
 * ecosystem's. */
PRIVATE const struct ecosystem *ecosystem_take_purl(span *path);

/* The distribution that a text such as debian-12 or Red Hat 9 starts with, or
 * NULL. */
PRIVATE const struct ecosystem *ecosystem_of_system(span text);

/* Does one of the ecosystem's purls have this type? */
PRIVATE bool ecosystem_has_type(const struct ecosystem *ecosystem, span type);

/* Add a package's name as the ecosystem's advisories have it. */
PRIVATE void ecosystem_write_package(struct buffer *out,
                                     const struct ecosystem *ecosystem,
                                     span name);

/* The release in what follows an OSV ecosystem's colon, or in a purl's
 * `distro`. It is empty if there is none. */
PRIVATE span ecosystem_release(const struct ecosystem *ecosystem, span text);
PRIVATE span ecosystem_distro(const struct ecosystem *ecosystem, span text);

#endif
