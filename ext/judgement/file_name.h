/* What the name of a file has besides a package's name and version. */
#ifndef VERSIONS_FILE_NAME_H
#define VERSIONS_FILE_NAME_H

#include "../base/text.h"

/* Does the text start with a mark, and then a file's extension, platform or
 * classifier? So do .tar.gz, -linux-x64 and -sources.jar. */
PRIVATE bool starts_file_suffix(span text);

/* The version in the name of a wheel, an egg, a gem, or a Debian, RPM or NuGet
 * package. Those formats fix its place. It is empty for any other name. */
PRIVATE span version_field_of(span file_name);

#endif
