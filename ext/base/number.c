#include "number.h"

size_t number_length(span digits) {
  size_t length = 0;
  for (digits = number_significant(digits); !span_empty(digits); length++) {
    number_next_digit(&digits);
  }
  return length;
}

int number_compare(span a, span b) {
  a = number_significant(a);
  b = number_significant(b);
  int first_unequal = 0;
  while (!span_empty(a) && !span_empty(b)) {
    int difference = number_next_digit(&a) - number_next_digit(&b);
    if (first_unequal == 0) first_unequal = difference;
  }
  int longer = ORDER(span_size(a), span_size(b));
  return longer ? longer : ORDER(first_unequal, 0);
}

bool number_to_integer(span digits, int64_t *value) {
  int64_t sum = 0;
  while (!span_empty(digits)) {
    int digit = number_next_digit(&digits);
    if (sum > (INT64_MAX - digit) / 10) return false;
    sum = sum * 10 + digit;
  }
  *value = sum;
  return true;
}

void number_write(struct buffer *out, span digits) {
  digits = number_significant(digits);
  if (span_empty(digits)) buffer_add_char(out, '0');
  while (!span_empty(digits)) {
    buffer_add_char(out, (char)('0' + number_next_digit(&digits)));
  }
}

bool number_write_next(struct buffer *out, span text) {
  span last = {0};
  for (span rest = text; !span_empty(rest);) {
    text_take(&rest, CHAR_LETTER | CHAR_OTHER);
    last = text_take(&rest, CHAR_DIGIT);
  }
  if (span_empty(last)) return false;
  buffer_add_span(out, (span){text.at, last.at});
  size_t start = out->size;
  number_write(out, last);
  if (out->failed) return true;

  char *digits = out->data;
  size_t i = out->size;
  while (i > start && digits[i - 1] == '9') digits[--i] = '0';
  if (i > start) {
    digits[i - 1]++;
  } else {
    digits[start] = '1';
    buffer_add_char(out, '0');
  }
  return true;
}

void number_write_previous(struct buffer *out, span digits) {
  ASSERT(!number_is_zero(digits));
  size_t start = out->size;
  number_write(out, digits);
  if (out->failed) return;

  char *written = out->data;
  size_t i = out->size - 1;
  while (written[i] == '0') written[i--] = '9';
  written[i]--;
  if (written[start] == '0' && out->size - start > 1) { /* 100 became 099 */
    written[start] = '9';
    out->size--;
  }
}

static span numbers_split_by(span text, char separator) {
  span numbers = {text.at, text.at};
  while (!span_empty(text_take(&text, CHAR_DIGIT))) {
    numbers.end = text.at;
    if (!text_skip_char(&text, separator)) break;
  }
  return numbers;
}

span numbers_leading(span text) {
  return numbers_split_by(text, '.');
}

span numbers_leading_with_underscores(span text) {
  return numbers_split_by(text, numbers_separator(text));
}

void numbers_write_dotted(struct buffer *out, span text,
                          const char *separators) {
  for (span digits; !span_empty(digits = text_take_ascii(&text, CHAR_DIGIT));) {
    buffer_add_span(out, digits);
    if (char_in((unsigned char)byte_at(text, 0), separators) &&
        ascii_digit(byte_at(text, 1))) {
      buffer_add_char(out, '.');
      text.at++;
    }
  }
  buffer_add_span(out, text);
}

span numbers_next(span *numbers) {
  span digits = text_take(numbers, CHAR_DIGIT);
  if (!text_skip_char(numbers, '.')) text_skip_char(numbers, '_');
  return digits;
}

span numbers_after(span numbers, size_t count) {
  for (; count > 0 && !span_empty(numbers); count--) numbers_next(&numbers);
  return numbers;
}

bool numbers_only(span text) {
  return !span_empty(text) && numbers_leading(text).end == text.end;
}

size_t numbers_count(span numbers) {
  size_t count = 0;
  while (!span_empty(numbers_next(&numbers))) count++;
  return count;
}

int numbers_compare(span a, span b) {
  int order = 0;
  while (order == 0 && (!span_empty(a) || !span_empty(b))) {
    order = number_compare(numbers_next(&a), numbers_next(&b));
  }
  return order;
}

bool numbers_at_most(span numbers, const char *limit) {
  bool fit = true;
  while (fit && !span_empty(numbers)) {
    fit = number_compare(numbers_next(&numbers), span_from(limit)) <= 0;
  }
  return fit;
}

void numbers_write(struct buffer *out, span numbers, size_t count, bool next) {
  for (size_t i = 0; i < count; i++) {
    span digits = numbers_next(&numbers);
    if (i > 0) buffer_add_char(out, '.');
    if (next && i == count - 1) {
      number_write_next(out, span_empty(digits) ? span_from("0") : digits);
    } else {
      number_write(out, digits);
    }
  }
}

size_t numbers_kept_by_caret(span numbers, size_t most) {
  size_t count = 1;
  while (count < most && number_is_zero(numbers_next(&numbers)) &&
         !span_empty(numbers)) {
    count++;
  }
  return count;
}
