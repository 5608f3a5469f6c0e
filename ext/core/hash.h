/* Commit hashes within versions. This is the one rule for them, which both the
 * quality and the judgements follow. A hash is a whole run of hexadecimal
 * digits, of one of three kinds. */
#ifndef VERSIONS_HASH_H
#define VERSIONS_HASH_H

#include "../base/text.h"

enum hash_kind {
  NO_HASH,
  BARE_HASH,    /* 7ef98061: 7 or more, or 6 with several runs of letters */
  GIT_HASH,     /* g7ef9, of `git describe`: 4 or more behind the g */
  JENKINS_HASH, /* vda_8285a_2162a: 6 or more behind the v, or 12 without it */
};

struct hash {
  enum hash_kind kind;

  /* The start of it that can't also be words and numbers, as b180830 can be a
   * beta. It may be empty. version_quality() ignores only this much, and users
   * index that function, so this part of the rule must never change. */
  span certain;
};

/* If the text starts with a hash, consume it. `in_numbers` says that the text
 * starts within the version's leading numbers. */
PRIVATE struct hash hash_take(span *text, bool in_numbers);

#endif
