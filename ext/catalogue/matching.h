/* Whether a row of an advisory is about an item, where more than the names and
 * the order decide. */
#ifndef VERSIONS_MATCHING_H
#define VERSIONS_MATCHING_H

#include "ecosystem.h"

enum release_match {
  OTHER_RELEASE,
  SAME_RELEASE,
  STREAM_OF_RELEASE, /* counts only if the release itself has no record for the
                        package */
};

/* How the release that a record names stands to that of an item with this
 * version. */
PRIVATE enum release_match match_release(const struct ecosystem *ecosystem,
                                         span of_record, span of_item,
                                         span version);

/* Is a fix meant for this build? One in an RPM module is only for the builds of
 * modules, and any other only for the rest. `fixed` may be empty. */
PRIVATE bool match_build(const struct scheme *scheme, span fixed, span version);

/* Does an advisory's range affect an ORDERED version? `fixed` may be empty. */
PRIVATE bool match_version(const struct range *range, span fixed, span version);

/* The 9 of the last .el9, _el9, +el9 or :el9 in a text, or an empty text. */
PRIVATE span enterprise_linux_release(span text);

#endif
