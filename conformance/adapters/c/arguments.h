/* Builds the arguments of getopt in the way that a request's calling patterns describe. */
#include <limits.h>
#include <sys/mman.h>
#include <unistd.h>
#include "interface.h"
#include "json.h"

/* A variable gets this value before a call, so that the driver can see whether the call wrote it. */
#define UNWRITTEN INT_MIN

/* AddressSanitizer reports a read past argv. Without it, null pointers make such a read repeatable. */
#if defined __has_feature
#if __has_feature(address_sanitizer)
#define ARGV_PADDING 0
#endif
#endif
#if defined __SANITIZE_ADDRESS__ && !defined ARGV_PADDING
#define ARGV_PADDING 0
#endif
#ifndef ARGV_PADDING
#define ARGV_PADDING 8
#endif

static struct glc_parser parser;

/* These are the calling patterns, which the protocol calls habits. */
enum pattern {
  NULL_LONGINDEX, FIRST_VALUES, CONSTANTS, KEPT_OPTARG, CLEARED_OPTARG, OWN_FLAGS, SPARE_WORDS, OWN_STDOUT,
  REUSED_MEMORY, PATTERN_COUNT
};
static const char *const pattern_names[] = {
    "null-longindex", "first-values", "constants", "kept-optarg", "cleared-optarg", "own-flags", "spare-words",
    "own-stdout", "reused-memory"};
static int uses_pattern[PATTERN_COUNT];
static int breaks_pattern[PATTERN_COUNT];

/* With SPARE_WORDS these two follow the first argc arguments. */
static char spare_option[] = "-z";
static char spare_operand[] = "spare";

/* With REUSED_MEMORY each new value is written over the previous one. */
struct buffer {
  void *words[1 << 14];
};
static struct buffer reused_optstring;
static struct buffer reused_longopts;
static struct buffer reused_argv;

struct arguments {
  int argc;
  char **argv;
  char *optstring;
  /* `longopts` holds the same entries as `entries`, in the parser's own type. */
  struct glc_entry *entries;
  void *longopts;
  int entry_count;
  int *flags;
};

static void read_patterns(const struct json *request) {
  for (const struct json *name = member(request, "habits")->first; name; name = name->next)
    for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
      if (strcmp(name->text, pattern_names[pattern]) == 0) uses_pattern[pattern] = 1;
}

static int can_reuse(const struct buffer *buffer, size_t size) {
  return buffer && uses_pattern[REUSED_MEMORY] && size <= sizeof *buffer;
}

/* Each value gets its own allocation, so that a sanitizer can see where it ends. */
static void *copy_of(const void *value, size_t size, struct buffer *buffer) {
  if (can_reuse(buffer, size)) return memcpy(buffer, value, size);
  if (!uses_pattern[CONSTANTS]) return memcpy(malloc(size), value, size);
  void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  memcpy(pages, value, size);
  mprotect(pages, size, PROT_READ);
  return pages;
}

static char *copy_of_text(const char *text, struct buffer *buffer) {
  return copy_of(text, strlen(text) + 1, buffer);
}

/* `values` is a request, its second scan or one of its changes. */
static void set_longopts(struct arguments *given, const struct json *values) {
  const struct json *entries = member(values, "longopts");
  given->entry_count = length_of(entries);
  given->entries = calloc(given->entry_count + 1, sizeof *given->entries);
  given->flags = calloc(given->entry_count + 1, sizeof *given->flags);
  int index = 0;
  for (const struct json *entry = entries->first; entry; entry = entry->next) {
    const struct json *val = member(entry, "val");
    struct glc_entry *made = &given->entries[index];
    made->glc_name = copy_of_text(member(entry, "name")->text, NULL);
    made->glc_has_arg = member(entry, "has_arg")->number;
    if (member(entry, "flag")->number) made->glc_flag = &given->flags[uses_pattern[OWN_FLAGS] ? index : 0];
    made->glc_val = val->text ? val->text[0] : val->number;
    index++;
  }
  given->longopts = NULL;
  if (!parser.glc_convert_longopts || member(values, "nullLongopts")->number) return;
  size_t size = (given->entry_count + 1) * parser.glc_entry_size;
  void *converted = parser.glc_convert_longopts(given->entries, calloc(1, size));
  given->longopts = copy_of(converted, size, &reused_longopts);
}

/* Replaces argv with a new array that holds the first `kept` arguments, followed by `words`. */
static void set_argv(struct arguments *given, int kept, const struct json *words) {
  size_t size = (kept + length_of(words) + 1 + 2 * uses_pattern[SPARE_WORDS] + ARGV_PADDING) * sizeof(char *);
  char **argv = calloc(1, size);
  for (int index = 0; index < kept; index++) argv[index] = given->argv[index];
  given->argc = kept;
  for (const struct json *word = words->first; word; word = word->next) {
    argv[given->argc] = copy_of_text(word->text, NULL);
    given->argc++;
  }
  if (uses_pattern[SPARE_WORDS]) {
    argv[given->argc] = spare_option;
    argv[given->argc + 1] = spare_operand;
  }
  given->argv = can_reuse(&reused_argv, size) ? memcpy(&reused_argv, argv, size) : argv;
}

static int points_into_argv(const struct arguments *given, const char *text) {
  for (int index = 0; index < given->argc; index++) {
    const char *word = given->argv[index];
    if (word && text >= word && text <= word + strlen(word)) return 1;
  }
  return 0;
}
