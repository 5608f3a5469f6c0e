/* What a version of CONDA means apart from its order: its items, parts and
 * quality. */
#include "members.h"

#include "../../core/parts.h"
#include "../../core/quality.h"
#include "../list.h"

static void conda_write_dotted(struct buffer *out, span version) {
  span main = version;
  conda_take_epoch(&main);
  buffer_add_span(out, (span){version.at, main.at});
  numbers_write_dotted(out, main, "._-");
}

static void add_folded_runs(struct buffer *items, span text, unsigned segment) {
  for (span run; !span_empty(run = text_next_run(&text));) {
    item_add(items, (struct item){run, run, true, segment});
  }
}

static void conda_items(const struct scheme *scheme, span text,
                        struct buffer *items) {
  (void)scheme;
  add_folded_runs(items, text_take_until(&text, '+'), 0);
  add_folded_runs(items, text, 1);
}

enum {
  CONDA_EPOCH_PART = LEADING_PART_COUNT,
  CONDA_QUALIFIER_PART,
  CONDA_LOCAL_PART,
};

static const struct part conda_parts[] = {
    LEADING_PARTS,
    [CONDA_EPOCH_PART] = {.name = "epoch", .numeric = true},
    [CONDA_QUALIFIER_PART] = {.name = "qualifier"},
    [CONDA_LOCAL_PART] = {.name = "local"},
    {0},
};

static void conda_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  values[CONDA_EPOCH_PART] = conda_take_epoch(&text);
  span main = text_take_until(&text, '+');
  values[CONDA_LOCAL_PART] = text;
  for (size_t i = 0; ascii_digit(byte_at(main, 0)); i++) {
    span digits = text_take_ascii(&main, CHAR_DIGIT);
    if (i < LEADING_PART_COUNT) values[i] = digits;
    if (span_size(main) > 1 && !ascii_letter(*main.at)) main.at++;
  }
  values[CONDA_QUALIFIER_PART] = main;
}

/* The a of 2.0a0 is for alpha. That of 2024a is a patch letter, although it
 * sorts before 2024. */
static enum quality quality_of_conda_words(const struct scheme *scheme,
                                           span text) {
  (void)scheme;
  enum quality lowest = QUALITY_RELEASE;
  for (span word; !span_empty(word = text_next_word(&text));) {
    bool initials = ascii_digit(byte_at(text, 0)) && !text_is_name(word, "m");
    lowest = quality_lower(lowest, quality_of_words(word, initials));
  }
  return lowest;
}

static enum quality conda_quality(const struct scheme *scheme, span text) {
  conda_take_epoch(&text);
  return quality_outside_hashes(scheme, text_take_until(&text, '+'),
                                quality_of_conda_words);
}

PRIVATE_DATA const struct scheme conda_scheme = {
    .name = "CONDA",
    .types = {"conda"},
    .check = conda_check,
    .syntax = &conda_syntax,
    .step = conda_step,
    .fast.epoch_mark = '!',
    .fast.dash_like_dot = true,
    SYNTAX_FAST_PATHS(conda_compare),
    .take_epoch = conda_take_epoch,
    .write_dotted = conda_write_dotted,
    .items = conda_items,
    .parts = conda_parts,
    .split = conda_split,
    .quality = conda_quality,
    .releases_have_hashes = true,
    .notation = &conda_notation,
};
