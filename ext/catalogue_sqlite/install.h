/* All that the catalogue adds to a connection. */
#ifndef VERSIONS_INSTALL_H
#define VERSIONS_INSTALL_H

#include "../sqlite/registry.h"

/* Register its functions, tables, reports and steps. Returns a result code. */
PRIVATE int catalogue_install(struct registry *registry);

#endif
