/* Fast paths for the dialects with a weak dash. Nearly every real version is a
 * few numbers and then, at most, a short tail. */
#include "dialect.h"

#include "../../core/compare.h"
#include "../../core/fast_paths.h"
#include "../../core/key.h"

/* Open a stream at the tail that follows a version's packed numbers. */
static void open_tail(struct stream *stream, const struct scheme *scheme,
                      span version, span tail) {
  stream_open(stream, scheme, version, RANK_END);
  if (!text_skip_char(&tail, '-')) text_skip_char(&tail, '.');
  stream->rest = tail;
}

static bool touches_dot(span tail) {
  return tail.at[-1] == '.' || tail.at[0] == '.';
}

/* Order two texts that have the same digits and dots up to the number at
 * `from`, by packing the numbers from there on.
 *
 * If the packed numbers are equal, as in 1.2-rc1 and 1.2.0-beta, the tails
 * decide. The numbers can differ only by zeros at their end. Those are dropped
 * when the tail starts a segment, which every tail does unless a dot joins it
 * to the numbers. If only one version has a tail, all that matters is whether
 * that tail is a pre-release. */
static int compare_by_packed_numbers(const struct scheme *scheme, span a,
                                     span b, size_t from) {
  span a_tail = {a.at + from, a.end};
  span b_tail = {b.at + from, b.end};
  uint64_t a_packed = take_packed_numbers(&a_tail);
  uint64_t b_packed = take_packed_numbers(&b_tail);
  if (a_packed == NOT_PACKED || b_packed == NOT_PACKED) {
    return compare_plainly(scheme, a, b);
  }
  if (a_packed != b_packed) return ORDER(a_packed, b_packed);
  if (span_empty(a_tail) && span_empty(b_tail)) return 0;
  if (!ascii_graphic(a.end[-1]) || !ascii_graphic(b.end[-1])) {
    return compare_plainly(scheme, a, b);
  }

  struct stream left;
  struct stream right;
  open_tail(&left, scheme, a, a_tail);
  open_tail(&right, scheme, b, b_tail);
  if (span_empty(b_tail)) return dialect_side(&left);
  if (span_empty(a_tail)) return -dialect_side(&right);
  if (touches_dot(a_tail) || touches_dot(b_tail)) {
    return compare_plainly(scheme, a, b);
  }
  return compare_streams(&left, &right);
}

/* Why compare_differing_numbers() is sound here: the text that the two share
 * gives the same tokens, because a number that is not 0 follows it in both, and
 * puts them all on the upper side. If one of the numbers is a 0 among the
 * leading numbers, that version is the lesser either way: the 0 is a token that
 * is less than any other number, or it is dropped, and a break or the end takes
 * its place, which are less still. */
static NOINLINE int compare_at_difference(const struct scheme *scheme, span a,
                                          span b) {
  struct first_difference difference = first_difference(a, b);
  int order = compare_differing_numbers(a, b, difference);
  if (order != 0) return order;
  bool in_numbers =
      !difference.after_other_text && difference.at > difference.number_start;
  return compare_by_packed_numbers(scheme, a, b,
                                   in_numbers ? difference.number_start : 0);
}

int dialect_compare(const struct scheme *scheme, span a, span b) {
  if (text_same(a, b)) return 0;
  int order = prefix8_compare(a, b);
  return order ? order : compare_at_difference(scheme, a, b);
}

/* Each of the leading numbers is one token, up to the last that is not 0, so
 * those are copied straight to the key. For 1.20.0 that is all there is to do.
 * A tail, as in 1.20.0-rc1, goes through the stream. The stream starts at the
 * tail if the zeros before it are dropped, and else at those zeros. */
bool dialect_key(const struct scheme *scheme, span text, struct buffer *out) {
  size_t room = out->capacity - out->size;
  if (span_empty(text) || room < span_size(text) + 3) return false;
  char *key = (char *)out->data + out->size;
  *key++ = ORDERED;
  char *key_kept = key;
  const char *text_kept = text.at;
  span rest = text;
  do {
    size_t length = 0;
    while (ascii_digit(byte_at(rest, length))) length++;
    if (length == 0) break;
    bool zero = *rest.at == '0';
    if ((zero && length > 1) || length > MAX_LETTER_LENGTH ||
        byte_at(rest, length) & 0x80) {
      return false;
    }
    *key = key_length_letter(length);
    key += length > 1;
    while (length-- > 0) *key++ = *rest.at++;
    key_kept = zero ? key_kept : key;
    text_kept = zero ? text_kept : rest.at;
  } while (text_skip_char(&rest, '.'));

  out->size = (size_t)(key_kept - (char *)out->data);
  if (span_empty(rest)) {
    buffer_add_char(out, RANK_END);
    return true;
  }
  if (rest.at != text.at && !touches_dot(rest)) text_kept = rest.at;
  struct stream stream;
  stream_open(&stream, scheme, text, RANK_END);
  if (text_kept != text.at) {
    open_tail(&stream, scheme, text, (span){text_kept, text.end});
  }
  key_write_stream(out, &stream);
  return true;
}
