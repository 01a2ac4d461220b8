/* Takes a C parser through one request, call by call. */
#include <errno.h>
#include "arguments.h"

/* The files that hold what the parser prints. Only under OWN_STDOUT is the second in use. */
static int printed, printed_apart;

struct scan {
  glc_function *function;
  struct arguments given;
  const struct json *moves, *second;
  /* Whether it has every message printed, whatever the request says. */
  int is_loud;
  char *optarg_before;
  int call_count, most_calls, ret, longindex, flag;
  char message[1 << 16];
};

/* Empties the first into `text`. */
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

/* A leading colon is put behind DEL rather than dropped, since getopt_long_only notices it. */
static void unsilence(struct scan *scan) {
  const char *given = scan->given.optstring;
  int prefix = *given == '+' || *given == '-';
  if (given[prefix] == ':' && asprintf(&scan->given.optstring, "%.*s\177%s", prefix, given, given + prefix) < 0)
    _exit(1);
  if (parser.glc_opterr) *parser.glc_opterr = 1;
}

/* `given` is a request, or its second scan. */
static void begin(struct scan *scan, const struct json *given) {
  const struct json *opterr_given = member(given, "opterr");
  scan->given = make_arguments(given);
  scan->most_calls += (scan->given.letter_count + 9) * (length_of(scan->moves) + 1);
  if (parser.glc_opterr && opterr_given->key && !(has_habit[FIRST_VALUES] && scan->call_count == 0))
    *parser.glc_opterr = opterr_given->number;
  if (scan->is_loud) unsilence(scan);
}

static void prepare(struct scan *scan, const struct json *request) {
  const char *function = member(request, "function")->text;
  scan->function = strcmp(function, "getopt") == 0        ? parser.glc_getopt
                   : strcmp(function, "getopt_long") == 0 ? parser.glc_getopt_long
                                                          : parser.glc_getopt_long_only;
  scan->moves = member(request, "moves");
  scan->second = member(request, "second");
  begin(scan, request);
  if (scan->given.argc > 0) name_process(scan->given.argv[0]);
  if (member(request, "posixlyCorrect")->number) setenv("POSIXLY_CORRECT", "", 1);
  if (has_habit[OWN_STDOUT]) dup2(printed_apart, STDOUT_FILENO);
  is_let_down[FIRST_VALUES] = *parser.glc_optind != 1 || (parser.glc_opterr && !*parser.glc_opterr);
}

static int begin_second(struct scan *scan) {
  const struct json *second = scan->second;
  if (!second || !second->key) return 0;
  scan->second = NULL;
  begin(scan, second);
  *parser.glc_optind = member(second, "optind")->number;
  return 1;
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
    if (*index > scan->given.argc) *index = scan->given.argc;
  }
  return moved;
}

/* Notes what a call did that only a caller with some habit would notice. */
static void watch(struct scan *s, int opterr_before) {
  const struct arguments *given = &s->given;
  const char *argument = *parser.glc_optarg;
  int flag_count = 0;
  for (int row = 0; row <= given->row_count; row++) {
    if (given->flags[row] == UNWRITTEN) continue;
    s->flag = given->flags[row];
    if (flag_count++ > 0 || (!has_habit[NULL_LONGINDEX] && row != s->longindex)) is_let_down[OWN_FLAGS] = 1;
  }
  if (parser.glc_opterr && *parser.glc_opterr != opterr_before) is_let_down[FIRST_VALUES] = 1;
  if (has_habit[KEPT_OPTARG] && argument && argument != s->optarg_before && s->ret != '?' && s->ret != ':')
    is_let_down[KEPT_OPTARG] |= !is_in_a_word(given, argument);
  if (has_habit[SPARE_WORDS])
    is_let_down[SPARE_WORDS] |= given->argv[given->argc] != spare_option || given->argv[given->argc + 1] != spare_operand;
  if (has_habit[OWN_STDOUT]) is_let_down[OWN_STDOUT] = lseek(printed_apart, 0, SEEK_CUR) > 0;
}

/* Makes the next call, or returns 0 if the scan is over or will never be. */
static int call(struct scan *s) {
  if ((!apply_moves(s) && s->ret == -1 && !begin_second(s)) || s->call_count > s->most_calls) return 0;
  const struct arguments *given = &s->given;
  int opterr_before = parser.glc_opterr ? *parser.glc_opterr : 0;
  s->longindex = s->flag = UNWRITTEN;
  for (int row = 0; row <= given->row_count; row++) given->flags[row] = UNWRITTEN;
  if (has_habit[CLEARED_OPTARG]) *parser.glc_optarg = NULL;
  s->optarg_before = *parser.glc_optarg;
  s->ret = s->function(given->argc, given->argv, given->optstring, given->table,
                       has_habit[NULL_LONGINDEX] ? NULL : &s->longindex);
  fflush(stdout), fflush(stderr);
  take_printed(s->message, sizeof s->message);
  watch(s, opterr_before);
  s->call_count++;
  return 1;
}
