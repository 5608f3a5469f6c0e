#include "words.h"

static const char *const unstable_words[] = {
    "alfa",     "am",       "branch",   "candidate",   "ci",      "daily",
    "demo",     "devel",    "develop",  "development", "dirty",   "draft",
    "eap",      "edge",     "edr",      "exp",         "feature", "head",
    "insider",  "insiders", "internal", "latest",      "local",   "main",
    "master",   "next",     "pfd",      "poc",         "prd",     "prototype",
    "shapshot", "snap",     "snaphot",  "snapshots",   "staging", "temp",
    "test",     "testing",  "tmp",      "trial",       "trunk",   "unreleased",
    "unstable", "weekly",   "wip",      NULL};

static const char *const platform_words[] = {
    "akka",    "cdh",       "cuda",       "eclipse",   "flink",  "gradle",
    "groovy",  "hadoop",    "hbase",      "hibernate", "hive",   "j",
    "jackson", "jakartaee", "java",       "javaee",    "jdk",    "jetty",
    "jre",     "junit",     "jvm",        "kafka",     "kotlin", "mc",
    "openjdk", "play",      "py",         "python",    "scala",  "servlet",
    "spark",   "spring",    "springboot", "tomcat",    NULL};

static const char *const counter_words[] = {
    "bugfix", "build", "fix", "hf", "hotfix", "mr",     "patch",
    "pl",     "post",  "sec", "sp", "sr",     "update", NULL};

static const char *const noise_words[] = {
    "bin",        "final",     "for", "ga",     "incubating",
    "incubation", "incubator", "lts", "stable", NULL};

static const char *const prefix_words[] = {"r",   "rel",     "release", "v",
                                           "ver", "version", NULL};

enum word_kind word_kind_of(span word) {
  static const char *const *const lists[] = {
      [WORD_PLATFORM] = platform_words, [WORD_UNSTABLE] = unstable_words,
      [WORD_COUNTER] = counter_words,   [WORD_NOISE] = noise_words,
      [WORD_PREFIX] = prefix_words,
  };
  char first = (char)(*word.at | 0x20);
  for (enum word_kind kind = WORD_PLATFORM; kind < COUNT(lists); kind++) {
    for (const char *const *entry = lists[kind]; *entry; entry++) {
      if (**entry == first && text_is_name(word, *entry)) return kind;
    }
  }
  return span_size(word) == 1 ? WORD_COUNTER : WORD_FLAVOUR; /* 1.1.1k, 2p1 */
}

/* Each stands before those that it starts with. */
static const char *const architectures[] = {
    "aarch32", "aarch64", "aarch_64",    "amd64",   "arm32v5",  "arm32v6",
    "arm32v7", "arm32",   "arm64v8",     "arm64",   "armv5",    "armv6l",
    "armv6",   "armv7hl", "armv7l",      "armv7",   "armv8",    "i386",
    "i486",    "i586",    "i686",        "ia32",    "ia64",     "linux32",
    "linux64", "loong64", "loongarch64", "mips32",  "mips64el", "mips64le",
    "mips64",  "ppc32",   "ppc64el",     "ppc64le", "ppc64",    "ppcle_64",
    "riscv32", "riscv64", "s390_64",     "s390x",   "s390",     "sparc64",
    "sparcv9", "wasm32",  "wasm64",      "win32",   "win64",    "x32",
    "x64",     "x86-64",  "x86_32",      "x86_64",  "x86",      NULL};

span take_architecture(span *text) {
  if (!ascii_letter(byte_at(*text, 0))) return span_none();
  char first = (char)(*text->at | 0x20);
  for (const char *const *entry = architectures; *entry; entry++) {
    span rest = *text;
    if (**entry == first && text_skip_name(&rest, *entry) &&
        !text_starts(rest, CHAR_LETTER | CHAR_DIGIT)) {
      span name = {text->at, rest.at};
      *text = rest;
      return name;
    }
  }
  return span_none();
}
