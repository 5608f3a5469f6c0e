AC_PREREQ([2.69])
AC_INIT([sqlite-versions], m4_esyscmd_s(
  [sed -n 's/^.define SQLITE_VERSIONS_VERSION "\(.*\)"/\1/p' ext/versions.h]))
AC_CONFIG_SRCDIR([ext/versions.c])

AC_CHECK_TOOLS([CC], [gcc cc clang])
AS_IF([test -z "$CC"],
  [AC_MSG_ERROR([no C compiler: install gcc or clang (Debian: build-essential)])])
AC_PROG_CC

AC_ARG_WITH([sqlite],
  [AS_HELP_STRING([--with-sqlite=DIR],
    [use the SQLite installed under DIR, or whose headers are in DIR])])
AC_ARG_WITH([catalogue],
  [AS_HELP_STRING([--without-catalogue],
    [leave out the reports, OSV, package URLs, CVSS and the resolver])])
AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AC_ARG_VAR([SQLITE3], [the sqlite3 shell, for the demo and the tests])
AC_ARG_VAR([TCLSH], [a Tcl shell with the sqlite3 package, for the tests])

AS_CASE([$with_sqlite],
  ["" | yes], [sqlite_path=$PATH],
  [sqlite_dir=`cd "$with_sqlite" 2>/dev/null && pwd`
   AS_IF([test -f "$sqlite_dir/sqlite3ext.h"],
           [CPPFLAGS="-isystem $sqlite_dir $CPPFLAGS"],
         [test -n "$sqlite_dir" && test -f "$sqlite_dir/include/sqlite3ext.h"],
           [CPPFLAGS="-isystem $sqlite_dir/include $CPPFLAGS"],
         [AC_MSG_ERROR([no sqlite3ext.h in $with_sqlite or $with_sqlite/include])])
   AS_IF([test -d "$sqlite_dir/lib"], [SQLITE_LIBDIR=$sqlite_dir/lib])
   sqlite_path=$sqlite_dir/bin$PATH_SEPARATOR$PATH])
AC_SUBST([SQLITE_LIBDIR])

AC_MSG_CHECKING([for the headers of SQLite 3.31.0 or newer])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#include <sqlite3ext.h>
#if SQLITE_VERSION_NUMBER < 3031000
#error too old
#endif
]])], [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])
  AC_MSG_ERROR([install SQLite's headers, 3.31.0 or newer (Debian: libsqlite3-dev;
Fedora: sqlite-devel; Homebrew: sqlite), or name them with --with-sqlite=DIR])])

AC_DEFUN([IF_DEFINED], [AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#ifndef $1
#error undefined
#endif
]])], [$2])])

AC_MSG_CHECKING([for the suffix of a loadable library])
SUFFIX=so SHARED=-shared
IF_DEFINED([__APPLE__], [SUFFIX=dylib SHARED=-dynamiclib])
IF_DEFINED([_WIN32], [SUFFIX=dll SHARED="-shared -static-libgcc"])
AC_MSG_RESULT([$SUFFIX])
AC_SUBST([SUFFIX])
AC_SUBST([SHARED])

# A library that the linker keeps in memory needs no dlopen(), and so no glibc 2.34.
AS_IF([test $SUFFIX = so], [
  AC_MSG_CHECKING([whether the linker takes -z nodelete])
  saved_LDFLAGS=$LDFLAGS LDFLAGS="$LDFLAGS -Wl,-z,nodelete"
  AC_LINK_IFELSE([AC_LANG_PROGRAM()], [pinned=yes], [pinned=no])
  LDFLAGS=$saved_LDFLAGS
  AC_MSG_RESULT([$pinned])
  AS_IF([test $pinned = yes],
    [SHARED="$SHARED -Wl,-z,nodelete" CPPFLAGS="$CPPFLAGS -DVERSIONS_PINNED_BY_LINKER"],
    [AC_SEARCH_LIBS([dladdr], [dl])])])

AS_IF([test "$with_catalogue" = no],
  [CPPFLAGS="$CPPFLAGS -DVERSIONS_OMIT_CATALOGUE"], [CATALOGUE=yes])
AC_SUBST([CATALOGUE])

AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_PATH_PROG([SQLITE3], [sqlite3], [sqlite3], [$sqlite_path])
AS_IF([test "$SQLITE3" = sqlite3],
  [AC_MSG_WARN([the demo and the tests need the sqlite3 shell (Debian: sqlite3)])])
AC_CHECK_PROGS([TCLSH], [tclsh tclsh8.6], [tclsh])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
