/* The order of dpkg, which DEBIAN and OPAM share.
 *
 * Upstream and revision each alternate a run of non-digits and a number. Runs
 * compare by character: ~ < the end of the run < letters < + - . : _ */
#ifndef VERSIONS_DPKG_ORDER_H
#define VERSIONS_DPKG_ORDER_H

#include "../../core/scheme.h"

PRIVATE bool dpkg_step(struct stream *stream);
PRIVATE int dpkg_compare(const struct scheme *scheme, span a, span b);

#endif
