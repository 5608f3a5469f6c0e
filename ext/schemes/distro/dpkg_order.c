#include "dpkg_order.h"

#include "../../core/fast_paths.h"
#include "package.h"

/* A number ends a run, and a lower-case letter is its own rank. */
enum {
  DEBIAN_TILDE = '#',
  DEBIAN_REVISION = '*',
  DEBIAN_BEFORE_DOT = '+', /* the run that follows is less than a lone dot */
  DEBIAN_CAPITAL = '_',    /* the letter follows, as a rank */
  DEBIAN_PLUS = '{',
  DEBIAN_SIGN = '}', /* `-`, `.`, `:` or `_` follows, as a rank */
};

static void push_character(struct stream *stream, char c) {
  if (c == '~') {
    push_mark(stream, DEBIAN_TILDE);
  } else if (c == '+') {
    push_mark(stream, DEBIAN_PLUS);
  } else {
    if (c < 'a') {
      push_mark(stream, ascii_letter(c) ? DEBIAN_CAPITAL : DEBIAN_SIGN);
    }
    push_mark(stream, c);
  }
}

/* Most runs between numbers are a lone dot. To keep keys short, such a run has
 * no token, and the next number's token takes its place. But every character
 * except the tilde has a greater rank than a number, so a run that dpkg sorts
 * before a lone dot, such as `a` or `+`, needs the mark DEBIAN_BEFORE_DOT
 * first. */
static void open_run(struct stream *stream) {
  span *rest = &stream->rest;
  char next = byte_at(*rest, 1);
  if (*rest->at == '.' && (next == '\0' || ascii_digit(next))) {
    rest->at++;
  } else if (*rest->at == '.' ? next == '~'
                              : !char_in((unsigned char)*rest->at, "~:_")) {
    push_mark(stream, DEBIAN_BEFORE_DOT);
  }
}

/* Each step pushes a character, or the number that ends a run. `rest` is what
 * is left of a field, and `ahead` the revision until that is reached. */
bool dpkg_step(struct stream *stream) {
  enum {
    UNREAD,
    UPSTREAM,
    REVISION
  };
  span *rest = &stream->rest;
  if (stream->state == UNREAD) {
    struct package version = package_read(stream->text);
    push_epoch(stream, version.epoch);
    *rest = version.upstream;
    stream->ahead = version.revision;
    stream->state = UPSTREAM;
  }
  if (!span_empty(*rest) && !ascii_digit(*rest->at)) {
    push_character(stream, *rest->at++);
    return true;
  }
  push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  if (!span_empty(*rest)) {
    open_run(stream);
    return true;
  }
  if (stream->state == REVISION) return false;
  push_mark(stream, DEBIAN_REVISION);
  *rest = stream->ahead;
  stream->state = REVISION;
  return true;
}

/* The place of a run's next character: 0 at the end of the run. */
static int character_place(span text) {
  char c = byte_at(text, 0);
  if (c == '~') return -1;
  if (c == '\0' || ascii_digit(c)) return 0;
  return ascii_letter(c) ? c : c + 0x80;
}

/* The same order as the tokens of a field give, read straight from the text. */
static int compare_debian_fields(span a, span b) {
  struct first_difference difference = first_difference(a, b);
  if (difference.none) return 0;
  a.at += difference.number_start;
  b.at += difference.number_start;
  while (!span_empty(a) || !span_empty(b)) {
    int place = character_place(a);
    int order = place - character_place(b);
    if (order == 0 && place == 0) order = number_take_and_compare(&a, &b);
    if (order != 0) return order;
    a.at += place != 0;
    b.at += place != 0;
  }
  return 0;
}

int dpkg_compare(const struct scheme *scheme, span a, span b) {
  (void)scheme;
  struct package x = package_read(a);
  struct package y = package_read(b);
  int order = number_take_and_compare(&x.epoch, &y.epoch);
  if (order == 0) order = compare_debian_fields(x.upstream, y.upstream);
  return order ? order : compare_debian_fields(x.revision, y.revision);
}
