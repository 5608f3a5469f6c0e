#include "buffer.h"

#include "memory.h"

bool buffer_grow(struct buffer *buffer, size_t more) {
  if (buffer->failed) return false;
  size_t capacity = 2 * buffer->size + more + 64;
  void *data = memory_resize(buffer->borrowed ? NULL : buffer->data, capacity);
  if (!data) {
    buffer->failed = true;
    return false;
  }
  if (buffer->borrowed) memcpy(data, buffer->data, buffer->size);
  buffer->data = data;
  buffer->capacity = capacity;
  buffer->borrowed = false;
  return true;
}

void buffer_free(struct buffer *buffer) {
  if (!buffer->borrowed) memory_free(buffer->data);
  *buffer = (struct buffer){0};
}

void buffer_add_code(struct buffer *buffer, uint32_t code) {
  if (code < 0x80 || code >= MALFORMED) {
    buffer_add_char(buffer, (char)(code & 0xFF));
    return;
  }
  unsigned following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  uint32_t first_byte = (0xFF80U >> following & 0xFF) | code >> 6 * following;
  buffer_add_char(buffer, (char)first_byte);
  while (following-- > 0) {
    buffer_add_char(buffer, (char)(0x80 | (code >> 6 * following & 0x3F)));
  }
}

void buffer_add_lower(struct buffer *buffer, span text) {
  while (!span_empty(text)) {
    buffer_add_code(buffer, char_lower(text_next(&text)));
  }
}

static int hex_value(char c) {
  if (ascii_digit(c)) return c - '0';
  return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1;
}

bool buffer_add_percent_decoded(struct buffer *buffer, span text) {
  while (!span_empty(text)) {
    char c = *text.at++;
    if (c == '%') {
      int high = hex_value(byte_at(text, 0));
      int low = hex_value(byte_at(text, 1));
      if (high < 0 || low < 0) return false;
      c = (char)(high * 16 + low);
      text.at += 2;
    }
    buffer_add_char(buffer, c);
  }
  return true;
}

bool buffer_add_unescaped(struct buffer *buffer, span text) {
  return !text_has(text, "%00") &&
         (span_empty(text) || !memchr(text.at, '\0', span_size(text))) &&
         buffer_add_percent_decoded(buffer, text);
}

void buffer_add_percent_encoded(struct buffer *buffer, span text,
                                const char *kept) {
  static const char hex_digits[] = "0123456789ABCDEF";
  for (; !span_empty(text); text.at++) {
    unsigned char byte = (unsigned char)*text.at;
    if (ascii_digit(*text.at) || ascii_letter(*text.at) ||
        char_in(byte, kept)) {
      buffer_add_char(buffer, *text.at);
    } else {
      const char escape[] = {'%', hex_digits[byte >> 4],
                             hex_digits[byte & 0xF]};
      buffer_add(buffer, escape, sizeof escape);
    }
  }
}
