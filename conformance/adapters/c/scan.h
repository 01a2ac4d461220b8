/* Takes a C parser through one request, call by call. */
#include <errno.h>
#include <limits.h>
#include <unistd.h>
#include "json.h"
#include "subject.h"

#define UNWRITTEN INT_MIN

/* Under AddressSanitizer a read past argv is reported. Otherwise it finds zeros, and so repeats. */
#if defined __has_feature
#if __has_feature(address_sanitizer)
#define SPARE_WORDS 0
#endif
#endif
#if defined __SANITIZE_ADDRESS__ && !defined SPARE_WORDS
#define SPARE_WORDS 0
#endif
#ifndef SPARE_WORDS
#define SPARE_WORDS 8
#endif

static struct glc_subject parser;

/* The file that holds what the parser prints. */
static int printed;

struct scan {
  glc_function *function;
  char *optstring, **argv, *optarg_before;
  const struct json *moves;
  struct glc_row *rows;
  void *table;
  int argc, row_count, call_count, most_calls, ret, longindex, flag;
  char message[4096];
};

/* Empties that file into `text`. */
static void take_printed(char *text, size_t size) {
  ssize_t length = pread(printed, text, size - 1, 0);
  text[length > 0 ? length : 0] = 0;
  if (length > 0 && (ftruncate(printed, 0) != 0 || lseek(printed, 0, SEEK_SET) != 0)) _exit(1);
}

/* warnx and the like name the process, and not argv[0]. */
static void name_process(char *path) {
  char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
#ifdef __linux__
  program_invocation_name = path;
  program_invocation_short_name = name;
#else
  setprogname(name);
#endif
}

static void prepare_table(struct scan *scan, const struct json *request) {
  const struct json *rows = member(request, "longopts");
  struct glc_row *to = scan->rows = calloc((scan->row_count = length_of(rows)) + 1, sizeof *to);
  for (const struct json *row = rows->first; row; row = row->next, to++) {
    const struct json *val = member(row, "val");
    to->glc_name = strdup(member(row, "name")->text);
    to->glc_has_arg = member(row, "has_arg")->number;
    to->glc_flag = member(row, "flag")->number ? &scan->flag : NULL;
    to->glc_val = val->text ? val->text[0] : val->number;
  }
  if (parser.glc_table && !member(request, "nullLongopts")->number)
    scan->table = parser.glc_table(scan->rows, calloc(scan->row_count + 1, parser.glc_row_size));
}

/* Each text is a copy, so that a sanitizer sees where it ends. */
static void prepare(struct scan *scan, const struct json *request) {
  const struct json *words = member(request, "argv");
  const char *function = member(request, "function")->text;
  scan->argv = calloc(length_of(words) + 1 + SPARE_WORDS, sizeof *scan->argv);
  for (const struct json *word = words->first; word; word = word->next) {
    scan->argv[scan->argc++] = strdup(word->text);
    scan->most_calls += (int)strlen(word->text) + 1;
  }
  scan->function = strcmp(function, "getopt") == 0        ? parser.glc_getopt
                   : strcmp(function, "getopt_long") == 0 ? parser.glc_getopt_long
                                                          : parser.glc_getopt_long_only;
  scan->optstring = strdup(member(request, "optstring")->text);
  scan->moves = member(request, "moves");
  scan->most_calls = (scan->most_calls + 9) * (length_of(scan->moves) + 1);
  prepare_table(scan, request);
  if (scan->argc > 0) name_process(scan->argv[0]);
  if (parser.glc_opterr) *parser.glc_opterr = member(request, "opterr")->number;
  if (member(request, "posixlyCorrect")->number) setenv("POSIXLY_CORRECT", "", 1);
}

static int apply_moves(const struct scan *scan) {
  int moved = 0, *index = parser.glc_optind;
  for (const struct json *move = scan->moves->first; move; move = move->next) {
    if (member(move, "after")->number != scan->call_count) continue;
    moved = 1;
    if (member(move, "reset")->key) {
      if (parser.glc_optreset) *parser.glc_optreset = 1;
      continue;
    }
    if (member(move, "to")->key) *index = member(move, "to")->number;
    else if ((*index += member(move, "by")->number) < 1) *index = 1;
    if (*index > scan->argc) *index = scan->argc;
  }
  return moved;
}

/* Makes the next call, or returns 0 if the scan is over or will never be. */
static int call(struct scan *s) {
  if ((!apply_moves(s) && s->ret == -1) || s->call_count > s->most_calls) return 0;
  s->longindex = s->flag = UNWRITTEN;
  s->optarg_before = *parser.glc_optarg;
  s->ret = s->function(s->argc, s->argv, s->optstring, s->table, &s->longindex);
  fflush(stdout), fflush(stderr);
  take_printed(s->message, sizeof s->message);
  s->call_count++;
  return 1;
}
