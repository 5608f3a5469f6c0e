/* Where the resolver gets its facts. Like Mercury's, it asks two things: the
 * versions of an artifact, and the dependencies of a version. */
#ifndef VERSIONS_READER_H
#define VERSIONS_READER_H

#include "../base/arena.h"
#include "../schemes/any_range.h"

struct listing {
  const struct scheme *scheme; /* NULL if the reader has none of that name */
  span scheme_name;
  struct buffer versions;  /* span */
  struct buffer withdrawn; /* span: those that have been yanked or deprecated */
};

enum optionality {
  OPTIONALITY_UNSTATED,
  NOT_OPTIONAL,
  IS_OPTIONAL,
};

/* A dependency, or an entry of dependency management. What it lacks is empty.
 */
struct dependency {
  span requires, requirement;
  span type, classifier, scope;
  span exclusions; /* group:artifact, with spaces between them */
  enum optionality optionality;
  bool from_pom;
};

enum pom_state {
  POM_NONE,       /* the version came from a table, with its dependencies */
  POM_READ,       /* all is known */
  POM_INCOMPLETE, /* a parent or a BOM is missing, which fails a Maven build */
  POM_INVALID,    /* Maven warns, and takes it to have no dependencies */
  POM_UNSURE,     /* Maven may build this module with other versions */
  POM_UNKNOWN,    /* the version is listed, and its POM has not been read */
  POM_OUTDATED,   /* an earlier release read it, and kept no scopes or order */
};

struct description {
  enum pom_state state;
  span problem;                       /* if incomplete, invalid or unsure */
  span moved_artifact, moved_version; /* if it is a relocation */
  struct buffer dependencies;         /* struct dependency, in order */
};

enum section {
  SECTION_DEPENDENCIES,
  SECTION_MANAGEMENT,
};

/* Each function fills something that starts empty, and copies the texts into
 * the arena. It returns false if there is a problem. It need not check the
 * buffers for a lack of memory. */
struct reader {
  void *context;
  struct arena *texts;
  struct scheme_finder *schemes;
  bool (*read_versions)(struct reader *reader, span artifact,
                        struct listing *listing, struct problem *problem);
  bool (*read_dependencies)(struct reader *reader, span artifact, span version,
                            enum section section,
                            struct description *description,
                            struct problem *problem);

  /* Called now and then during a long run, which it may end. */
  bool (*keep_going)(struct reader *reader, struct problem *problem);
};

#endif
