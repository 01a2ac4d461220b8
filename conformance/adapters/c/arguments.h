/* Makes the arguments of a scan, in the way of the caller that a request describes. */
#include <limits.h>
#include <sys/mman.h>
#include <unistd.h>
#include "json.h"
#include "interface.h"

#define UNWRITTEN INT_MIN

/* Under AddressSanitizer a read past argv is reported. Otherwise it finds zeros, and so repeats. */
#if defined __has_feature
#if __has_feature(address_sanitizer)
#define PADDING 0
#endif
#endif
#if defined __SANITIZE_ADDRESS__ && !defined PADDING
#define PADDING 0
#endif
#ifndef PADDING
#define PADDING 8
#endif

static struct glc_parser parser;

/* The protocol's habits, in its order. */
enum habit { NULL_LONGINDEX, FIRST_VALUES, CONSTANTS, KEPT_OPTARG, CLEARED_OPTARG, OWN_FLAGS, SPARE_WORDS, OWN_STDOUT, HABIT_COUNT };
static const char *const habit_names[] = {"null-longindex", "first-values", "constants",   "kept-optarg",
                                          "cleared-optarg", "own-flags",    "spare-words", "own-stdout"};
static int has_habit[HABIT_COUNT], is_let_down[HABIT_COUNT];

/* What follows the first argc words under SPARE_WORDS. */
static char spare_option[] = "-z", spare_operand[] = "spare";

struct arguments {
  char *optstring, **argv;
  struct glc_row *rows;
  void *table;
  int argc, row_count, letter_count, *flags;
};

static void read_habits(const struct json *request) {
  for (const struct json *each = member(request, "habits")->first; each; each = each->next)
    for (int habit = 0; habit < HABIT_COUNT; habit++)
      if (strcmp(each->text, habit_names[habit]) == 0) has_habit[habit] = 1;
}

/* Each is a copy, so that a sanitizer sees where it ends. */
static void *copy_of(const void *from, size_t size) {
  if (!has_habit[CONSTANTS]) return memcpy(malloc(size), from, size);
  void *pages = memcpy(mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0), from, size);
  mprotect(pages, size, PROT_READ);
  return pages;
}

static char *copy_of_text(const char *text) { return copy_of(text, strlen(text) + 1); }

static void make_table(struct arguments *made, const struct json *given) {
  const struct json *rows = member(given, "longopts");
  int count = made->row_count = length_of(rows);
  struct glc_row *to = made->rows = calloc(count + 1, sizeof *to);
  made->flags = calloc(count + 1, sizeof *made->flags);
  for (const struct json *row = rows->first; row; row = row->next, to++) {
    const struct json *val = member(row, "val");
    to->glc_name = copy_of_text(member(row, "name")->text);
    to->glc_has_arg = member(row, "has_arg")->number;
    if (member(row, "flag")->number) to->glc_flag = &made->flags[has_habit[OWN_FLAGS] ? to - made->rows : 0];
    to->glc_val = val->text ? val->text[0] : val->number;
  }
  if (!parser.glc_table || member(given, "nullLongopts")->number) return;
  size_t size = (count + 1) * parser.glc_row_size;
  made->table = copy_of(parser.glc_table(made->rows, calloc(1, size)), size);
}

/* `given` is a request, or its second scan. */
static struct arguments make_arguments(const struct json *given) {
  struct arguments made = {0};
  const struct json *words = member(given, "argv");
  made.argv = calloc(length_of(words) + 1 + 2 * has_habit[SPARE_WORDS] + PADDING, sizeof *made.argv);
  for (const struct json *word = words->first; word; word = word->next) {
    made.argv[made.argc++] = copy_of_text(word->text);
    made.letter_count += *word->text == '-' ? (int)strlen(word->text) : 1;
  }
  if (has_habit[SPARE_WORDS]) made.argv[made.argc] = spare_option, made.argv[made.argc + 1] = spare_operand;
  made.optstring = copy_of_text(member(given, "optstring")->text);
  make_table(&made, given);
  return made;
}

static int is_in_a_word(const struct arguments *given, const char *text) {
  for (int index = 0; index < given->argc; index++) {
    const char *word = given->argv[index];
    if (word && text >= word && text <= word + strlen(word)) return 1;
  }
  return 0;
}
