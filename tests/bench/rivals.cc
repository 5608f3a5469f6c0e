// A loadable extension with the comparisons of libapt-pkg and librpm as
// collations.
#include <apt-pkg/debversion.h>
#include <cstring>
#include <rpm/rpmver.h>
#include <sqlite3ext.h>

SQLITE_EXTENSION_INIT1

static int by_apt(void *, int a_size, const void *a, int b_size,
                  const void *b) {
  auto x = static_cast<const char *>(a);
  auto y = static_cast<const char *>(b);
  return debVS.DoCmpVersion(x, x + a_size, y, y + b_size);
}

// rpmvercmp() wants each field with a NUL after it. This spares it the heap.
struct Fields {
  char text[256];
  const char *epoch = "0", *version = text, *release = "";

  Fields(const void *bytes, int size) {
    size = size < 255 ? size : 255;
    std::memcpy(text, bytes, size);
    text[size] = '\0';
    if (char *colon = std::strchr(text, ':'))
      *colon = '\0', epoch = text, version = colon + 1;
    if (char *dash = std::strrchr(const_cast<char *>(version), '-'))
      *dash = '\0', release = dash + 1;
  }
};

static int by_rpm(void *, int a_size, const void *a, int b_size,
                  const void *b) {
  Fields x(a, a_size), y(b, b_size);
  int order = rpmvercmp(x.epoch, y.epoch);
  if (order == 0) order = rpmvercmp(x.version, y.version);
  return order ? order : rpmvercmp(x.release, y.release);
}

extern "C" int sqlite3_rivals_init(sqlite3 *db, char **,
                                   const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  int rc = sqlite3_create_collation(db, "LIBAPT", SQLITE_UTF8, nullptr, by_apt);
  return rc ? rc
            : sqlite3_create_collation(db, "LIBRPM", SQLITE_UTF8, nullptr,
                                       by_rpm);
}
