/* The `vers` notation, which names its own type and is plain intervals in all:
 *
 *     vers       = "vers:" type "/" ("*" | constraint {"|" constraint})
 *     constraint = ["<" | "<=" | "=" | "!=" | ">=" | ">"] version */
#ifndef VERSIONS_VERS_H
#define VERSIONS_VERS_H

#include "range.h"

/* Is the text a vers? If so, set its type. */
PRIVATE bool vers_type(span text, span *type);

/* Read a vers under a scheme, whatever its type. */
PRIVATE bool vers_parse(struct range *range, const struct scheme *scheme,
                        struct options options, span text,
                        struct problem *problem);

#endif
