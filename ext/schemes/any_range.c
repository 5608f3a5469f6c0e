#include "any_range.h"

#include "../range/parse.h"
#include "../range/set_text.h"
#include "../range/vers.h"
#include "same_keys.h"
#include "types.h"

const struct scheme *scheme_of_set(struct scheme_finder *schemes, span text) {
  span name = set_text_name(text);
  return span_empty(name) ? NULL : schemes->find(schemes, name);
}

const struct scheme *scheme_of_vers(span text) {
  span type;
  return vers_type(text, &type) ? scheme_of_type(type) : NULL;
}

/* Is it a word that could be some ecosystem's type? `all` and `none` are not.
 */
static bool may_be_a_type(span type) {
  span rest = type;
  do {
    text_take_ascii(&rest, CHAR_LETTER | CHAR_DIGIT);
  } while (text_skip_char(&rest, '-') || text_skip_char(&rest, '.'));
  return span_empty(rest) && ascii_letter(byte_at(type, 0)) &&
         !text_is_name(type, "all") && !text_is_name(type, "none");
}

/* May a vers of this type be read under the scheme? */
static bool check_vers_type(span type, span text, const struct scheme *scheme,
                            bool scheme_named, struct problem *problem) {
  const struct scheme *own = scheme_of_type(type);
  span constraints = text;
  text_take_until(&constraints, '/');
  if (own ? have_same_keys(own, scheme) : scheme_named && may_be_a_type(type)) {
    return true;
  }
  if (text_is_name(type, "all") && text_is(text_trim(constraints), "*")) {
    return true;
  }
  problem_set(problem, "invalid %s range %s: ", scheme->name,
              quoted(text).text);
  if (own) {
    return problem_add(problem, "its type is for the built-in %s", own->name);
  }
  return problem_add(problem,
                     "the type %s has no scheme: use semver, generic, a purl "
                     "type such as npm or deb, or vers:all/*%s",
                     quoted(type).text,
                     may_be_a_type(type) ? ", or name a scheme to read it in"
                                         : "");
}

/* If a text that is no range looks like a set, say that its name is unknown.
 * Returns false. */
static bool explain_unknown_set(span text, struct problem *problem) {
  span name = set_text_name(text);
  span before = text;
  span body = text_cut_after_last(&before, '{');
  if (problem->no_memory || span_empty(name) ||
      !char_in((unsigned char)byte_at(body, 0), "[(;}")) {
    return false;
  }
  return problem_set(problem, "invalid set %s: %s is no scheme",
                     quoted(text).text, quoted(name).text);
}

bool any_range_parse(struct scheme_finder *schemes, struct range *range,
                     const struct scheme *scheme, struct options options,
                     span text, struct problem *problem) {
  const struct scheme *named = scheme_of_set(schemes, text);
  if (named && !have_same_keys(named, scheme)) {
    return problem_set(problem,
                       "invalid %s range %s: it is a set of %s, whose order is "
                       "another",
                       scheme->name, quoted(text).text, named->name);
  }
  if (named) return set_parse(range, scheme, options, text, problem);
  span type;
  if (vers_type(text, &type)) {
    return check_vers_type(type, text, scheme, options.scheme_named, problem) &&
           vers_parse(range, scheme, options, text, problem);
  }
  if (range_parse(range, scheme, options, text, problem)) return true;
  return explain_unknown_set(text, problem);
}
