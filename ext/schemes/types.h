/* The types by which package URLs and vers ranges name a scheme. */
#ifndef VERSIONS_TYPES_H
#define VERSIONS_TYPES_H

#include "../core/scheme.h"

/* The built-in scheme that has this type, in any case, or NULL. */
PRIVATE const struct scheme *scheme_of_type(span type);

#endif
