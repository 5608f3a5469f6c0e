#include "any_range.h"

#include "../range/parse.h"
#include "../range/vers.h"
#include "types.h"

const struct scheme *any_range_scheme(span text) {
  span type;
  return vers_type(text, &type) ? scheme_of_type(type) : NULL;
}

/* May a vers of this type be read under the scheme? */
static bool check_vers_type(span type, span text, const struct scheme *scheme,
                            struct problem *problem) {
  const struct scheme *own = scheme_of_type(type);
  span constraints = text;
  text_take_until(&constraints, '/');
  if (own == scheme ||
      (text_is_name(type, "semver") && scheme->notation->normalize) ||
      (text_is_name(type, "all") && text_is(text_trim(constraints), "*"))) {
    return true;
  }
  problem_set(problem, "invalid %s range %s: ", scheme->name,
              quoted(text).text);
  if (own) {
    return problem_add(problem, "its type is for the built-in %s", own->name);
  }
  return problem_add(problem,
                     "the type %s has no scheme: use semver, a purl type such "
                     "as npm or deb, or vers:all/*",
                     quoted(type).text);
}

bool any_range_parse(struct range *range, const struct scheme *scheme,
                     struct options options, span text,
                     struct problem *problem) {
  span type;
  if (!vers_type(text, &type)) {
    return range_parse(range, scheme, options, text, problem);
  }
  return check_vers_type(type, text, scheme, problem) &&
         vers_parse(range, scheme, options, text, problem);
}
