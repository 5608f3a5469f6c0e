#include "purl_text.h"

/* Cut the version off: it follows the last @ that does not start a segment. */
static span cut_purl_version(span *path) {
  for (const char *at = path->end; at - path->at > 1; at--) {
    if (at[-1] != '@' || at[-2] == '/') continue;
    span version = {at, path->end};
    path->end = at - 1;
    return version;
  }
  return span_none();
}

bool purl_text_split(struct purl_text *purl, span text,
                     struct problem *problem) {
  arena_clear(&purl->kept);
  buffer_clear(&purl->scratch);
  purl->no_memory = false;
  span rest = text;
  if (!text_skip_name(&rest, "pkg:")) {
    return problem_set(
        problem, "%s is no package URL: it lacks pkg:", quoted(text).text);
  }
  if (!buffer_add_unescaped(&purl->scratch, rest)) {
    return problem_set(problem, "%s has a bad %% escape or a NUL",
                       quoted(text).text);
  }
  buffer_clear(&purl->scratch);
  text_skip_all(&rest, '/');
  purl->qualifiers = text_take_until(&rest, '#');
  purl->subpath = rest;
  purl->path = text_take_until(&purl->qualifiers, '?');
  purl->version = cut_purl_version(&purl->path);
  while (text_cut(&purl->path, "/")) { /* as many as it ends with */
  }
  if (text_has(purl->path, "/")) return true;
  return problem_set(problem, "%s has no name", quoted(text).text);
}

span purl_text_keep(struct purl_text *purl) {
  span text;
  purl->no_memory |= !arena_take(&purl->kept, &purl->scratch, &text);
  return text;
}

span purl_text_decode(struct purl_text *purl, span text) {
  buffer_add_unescaped(&purl->scratch, text);
  return text_trim(purl_text_keep(purl));
}

span purl_text_qualifier(struct purl_text *purl, const char *key) {
  for (span rest = purl->qualifiers; !span_empty(rest);) {
    span value = text_take_until(&rest, '&');
    if (text_is_name(text_take_until(&value, '='), key) && !span_empty(value)) {
      return purl_text_decode(purl, value);
    }
  }
  return span_none();
}

span purl_text_join(struct purl_text *purl, span path, char joint,
                    size_t *count) {
  for (*count = 0; !span_empty(path);) {
    span segment = text_take_until(&path, '/');
    if (span_empty(segment)) continue;
    if ((*count)++ > 0) buffer_add_char(&purl->scratch, joint);
    buffer_add_unescaped(&purl->scratch, segment);
  }
  return purl_text_keep(purl);
}

void purl_text_free(struct purl_text *purl) {
  buffer_free(&purl->scratch);
  arena_free(&purl->kept);
}
