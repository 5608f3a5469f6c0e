// A loadable extension with the comparisons of libapt-pkg, librpm and libalpm
// as collations.
#include <alpm.h>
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

// A text with a NUL after it. This spares the libraries the heap.
struct Terminated {
  char text[256];

  Terminated(const void *bytes, int size) {
    size = size < 255 ? size : 255;
    std::memcpy(text, bytes, size);
    text[size] = '\0';
  }
};

static int by_alpm(void *, int a_size, const void *a, int b_size,
                   const void *b) {
  return alpm_pkg_vercmp(Terminated(a, a_size).text,
                         Terminated(b, b_size).text);
}

// rpmvercmp() wants each field on its own.
struct Fields : Terminated {
  const char *epoch = "0", *version = text, *release = "";

  Fields(const void *bytes, int size) : Terminated(bytes, size) {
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
  return sqlite3_create_collation(db, "LIBAPT", SQLITE_UTF8, nullptr, by_apt) ||
         sqlite3_create_collation(db, "LIBRPM", SQLITE_UTF8, nullptr, by_rpm) ||
         sqlite3_create_collation(db, "LIBALPM", SQLITE_UTF8, nullptr, by_alpm);
}
