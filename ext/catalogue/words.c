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
