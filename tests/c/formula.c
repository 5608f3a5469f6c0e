/* A notation with parentheses, for the shared parser. Its versions are those of
 * SEMVER. docs/notations.md goes through it as an example. */
#include "../../ext/range/formula.h"
#include "../../ext/range/parse.h"
#include "../../ext/range/writer/native.h"
#include "../../ext/schemes/semver/family.h"
#include "check.h"

static const struct comparator toy_signs[] = {
    {"/=", PLACE_EQUAL, .negated = true},
    ORDER_SIGNS(NULL),
    {"==", .place = PLACE_EQUAL},
    {0},
};

static const struct formula toy_formula = {
    .signs = toy_signs,
    .either = {"||"},
    .both = {"&&"},
    .parentheses = true,
};

static const struct style toy_style = {
    SIGN_TERMS(""), .exclusions = {"/=%v"}, .pin = "==%v",
    .both = " && ", .either = " || ",       .floor = "-0",
};

static const struct notation toy_notation = {
    .style = &toy_style, BY_FORMULA(toy_formula), SEMVER_NOTATION};

static const struct scheme toy_scheme = {
    .name = "TOY", SEMVER_MEMBERS, .notation = &toy_notation};

/* Read a range and write it again. Gives the problem's message if either fails.
 */
static void require_written(const char *text, const char *expected) {
  struct range range = {0};
  struct buffer out = {0};
  struct problem problem = {0};
  bool ok = range_parse(&range, &toy_scheme, DEFAULT_OPTIONS, span_from(text),
                        &problem) &&
            write_native(&out, &range, &problem);
  REQUIRE(ok ? text_is(buffer_span(&out), expected)
             : text_has(span_from(problem.message), expected));
  range_free(&range);
  buffer_free(&out);
}

static void require_nested(size_t depth, const char *expected) {
  struct buffer text = {0};
  for (size_t i = 0; i < depth; i++) buffer_add_char(&text, '(');
  buffer_add_string(&text, ">=1");
  for (size_t i = 0; i < depth; i++) buffer_add_char(&text, ')');
  buffer_add_char(&text, '\0');
  require_written(text.data, expected);
  buffer_free(&text);
}

int main(void) {
  require_written("<1 || >=2 && <3", "<1 || >=2 && <3");
  require_written("(<1 || >=2) && <3 && (>0.5)", ">0.5 && <1 || >=2 && <3");
  require_written("( ( ==1 || ==2 ) && /=2 )|| ==3", "==1 || ==3");
  require_written(">=1 && (<1.5 || >1.5)", ">=1 && /=1.5");
  require_written("(>2 && <1) || ==3", "==3");
  require_written("(1,2)", ">1 && <2");
  require_written("[1,2]", ">=1 && <=2");
  require_written("(>=1 || <0", "expected ) at character 11");
  require_written(">=1)", "expected '&&' or '||' or the end at character 4");
  require_written(">=1 && 2", "expected a sign at character 8");
  require_nested(MAX_PARENTHESES, ">=1");
  require_nested(MAX_PARENTHESES + 1, "the limit is 64");
  return 0;
}
