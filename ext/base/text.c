#include "text.h"

/* Overlong forms, surrogates and codes past U+10FFFF are malformed, and a
 * malformed sequence gives up only its first byte. */
struct wide_char text_decode(span text) {
  static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
  const unsigned char *bytes = (const unsigned char *)text.at;
  const struct wide_char malformed = {MALFORMED + bytes[0], 1};
  uint32_t size = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || size > span_size(text)) {
    return malformed;
  }
  uint32_t code = bytes[0] & (0x7FU >> size);
  for (uint32_t i = 1; i < size; i++) {
    if ((bytes[i] & 0xC0) != 0x80) return malformed;
    code = code << 6 | (bytes[i] & 0x3FU);
  }
  bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least[size] || code >= MALFORMED || surrogate) return malformed;
  return (struct wide_char){code, size};
}

bool text_skip(span *text, const char *prefix) {
  span rest = *text;
  for (; *prefix; prefix++) {
    if (!text_skip_char(&rest, *prefix)) return false;
  }
  *text = rest;
  return true;
}

bool text_cut(span *text, const char *suffix) {
  size_t size = strlen(suffix);
  if (span_size(*text) < size || memcmp(text->end - size, suffix, size) != 0) {
    return false;
  }
  text->end -= size;
  return true;
}

bool text_is(span text, const char *string) {
  return text_skip(&text, string) && span_empty(text);
}

bool text_has(span text, const char *string) {
  for (; !span_empty(text); text.at++) {
    if (text_skip(&text, string)) return true;
  }
  return false;
}

#define NO_BREAK_SPACE "\xC2\xA0"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static bool ascii_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

bool text_take_before(span *text, const char *delimiter, span *before) {
  *before = (span){text->at, text->at};
  for (; !span_empty(*text); before->end = ++text->at) {
    if (text_skip(text, delimiter)) return true;
  }
  return false;
}

bool text_skip_space(span *text) {
  const char *start = text->at;
  while (!span_empty(*text) && !ascii_graphic(*text->at)) {
    if (ascii_space(*text->at)) {
      text->at++;
    } else if (!text_skip(text, NO_BREAK_SPACE) &&
               !text_skip(text, BYTE_ORDER_MARK)) {
      break;
    }
  }
  return text->at != start;
}

span text_trim_any(span text) {
  text_skip_space(&text);
  while (!span_empty(text) && !ascii_graphic(text.end[-1])) {
    if (ascii_space(text.end[-1])) {
      text.end--;
    } else if (!text_cut(&text, NO_BREAK_SPACE) &&
               !text_cut(&text, BYTE_ORDER_MARK)) {
      break;
    }
  }
  return text;
}

size_t text_length(span text) {
  size_t length = 0;
  for (; !span_empty(text); length++) text_next(&text);
  return length;
}

int text_compare_bytes(span a, span b) {
  size_t a_size = span_size(a);
  size_t b_size = span_size(b);
  size_t shared = a_size < b_size ? a_size : b_size;
  int order = shared ? memcmp(a.at, b.at, shared) : 0;
  return order ? ORDER(order, 0) : ORDER(a_size, b_size);
}

int text_compare_words(span a, span b, bool fold) {
  while (!span_empty(a) && !span_empty(b)) {
    uint32_t x = text_next(&a);
    uint32_t y = text_next(&b);
    if (x != y && fold) {
      x = char_lower(x);
      y = char_lower(y);
    }
    if (x != y) return ORDER(x, y);
  }
  return ORDER(span_size(a), span_size(b));
}

bool text_skip_name(span *text, const char *name) {
  span rest = *text;
  for (; !span_empty(rest) && *name; rest.at++, name++) {
    bool other_case = ascii_letter(*name) && *rest.at == (*name ^ 0x20);
    if (*rest.at != *name && !other_case) return false;
  }
  if (!*name) *text = rest;
  return !*name;
}

bool text_is_name(span text, const char *name) {
  return text_skip_name(&text, name) && span_empty(text);
}
