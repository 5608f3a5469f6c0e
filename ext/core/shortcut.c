#include "shortcut.h"

#include "compare.h"

int compare_from_fork(const struct scheme *scheme, span a, span b,
                      struct fork fork) {
  if (fork.absent) return 0;
  size_t start = fork.at > 0 ? fork.at - 1 : 0;
  while (start > 0 && (ascii_digit(a.at[start]) || ascii_letter(a.at[start]))) {
    start--;
  }
  a.at += start;
  b.at += start;
  return compare_tokens(scheme, a, RANK_END, b, RANK_END);
}
