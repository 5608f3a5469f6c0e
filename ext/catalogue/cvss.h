/* The base score of a CVSS 3.0 or 3.1 vector, by FIRST's specification. */
#ifndef VERSIONS_CVSS_H
#define VERSIONS_CVSS_H

#include "../base/text.h"

/* Set the score in tenths, from 0 to 100. Returns false for any other text. */
PRIVATE bool cvss_base_score(span vector, int *tenths);

#endif
