/* The built-in schemes. */
#ifndef VERSIONS_LIST_H
#define VERSIONS_LIST_H

#include "../core/scheme.h"

/* One line for each. The first is the default. */
#define BUILTIN_SCHEMES(X)                                                     \
  X(maven_scheme)                                                              \
  X(mccore_scheme)                                                             \
  X(mercury_scheme)                                                            \
  X(sls_scheme)                                                                \
  X(versible_scheme)                                                           \
  X(semver_scheme)                                                             \
  X(npm_scheme)                                                                \
  X(cargo_scheme)                                                              \
  X(go_scheme)                                                                 \
  X(nuget_scheme)                                                              \
  X(pep440_scheme)                                                             \
  X(rubygems_scheme)                                                           \
  X(debian_scheme)                                                             \
  X(rpm_scheme)                                                                \
  X(alpine_scheme)                                                             \
  X(composer_scheme)                                                           \
  X(osgi_scheme)                                                               \
  X(generic_scheme)                                                            \
  X(gradle_scheme)                                                             \
  X(helm_scheme)                                                               \
  X(terraform_scheme)                                                          \
  X(hex_scheme)                                                                \
  X(poetry_scheme)                                                             \
  X(pub_scheme)                                                                \
  X(julia_scheme)                                                              \
  X(conda_scheme)                                                              \
  X(cran_scheme)                                                               \
  X(cpan_scheme)                                                               \
  X(hackage_scheme)                                                            \
  X(alpm_scheme)                                                               \
  X(gentoo_scheme)                                                             \
  X(opam_scheme)

/* These first few have always had their names. Any later name was once free, so
 * a user may have a scheme or a collation of that name, and keeps it. */
#define RESERVED_COUNT 5

#define DECLARE_SCHEME(name) PRIVATE const struct scheme name;
BUILTIN_SCHEMES(DECLARE_SCHEME)

#define NUMBER_SCHEME(name) name##_index,
enum {
  BUILTIN_SCHEMES(NUMBER_SCHEME) BUILTIN_COUNT
};

/* The scheme at a position in the list, or NULL past its end. */
static inline const struct scheme *builtin_scheme(size_t i) {
#define POINT_AT_SCHEME(name) &(name),
  static const struct scheme *const list[] = {BUILTIN_SCHEMES(POINT_AT_SCHEME)};
  return i < COUNT(list) ? list[i] : NULL;
}

#endif
