/* Runs a C parser through one request, one call at a time. */
#include <errno.h>
#include "arguments.h"

/* These files collect what the parser prints. The second is used only with OWN_STDOUT. */
static int message_file;
static int stdout_file;

struct scan {
  glc_function *function;
  struct arguments given;
  const struct json *moves;
  const struct json *changes;
  const struct json *second;
  /* If this is set, every message is printed, whatever the request says. */
  int forces_messages;
  int initial_optind;
  int initial_opterr;
  int call_count;
  int max_calls;
  /* With changes, calls alternate between these two, which exposes a cached longindex pointer. */
  int longindex_targets[2];
  /* The remaining members describe the latest call. */
  char *optarg_before;
  int ret;
  int longindex;
  int flag;
  char message[1 << 16];
};

/* Moves the contents of the message file into `text`. */
static void take_messages(char *text, size_t size) {
  ssize_t length = pread(message_file, text, size - 1, 0);
  text[length > 0 ? length : 0] = 0;
  if (length <= 0) return;
  if (ftruncate(message_file, 0) != 0) _exit(1);
  if (lseek(message_file, 0, SEEK_SET) != 0) _exit(1);
}

/* Functions such as warnx print the name of the process instead of argv[0]. */
static void set_process_name(char *path) {
  char *slash = strrchr(path, '/');
  char *name = slash ? slash + 1 : path;
#ifdef __linux__
  program_invocation_name = path;
  program_invocation_short_name = name;
#else
  setprogname(name);
#endif
}

/* A leading colon is moved behind a DEL character instead of removed, since getopt_long_only sees it. */
static void force_messages(struct scan *scan) {
  const char *optstring = scan->given.optstring;
  int prefix_length = *optstring == '+' || *optstring == '-';
  if (parser.glc_opterr) *parser.glc_opterr = 1;
  if (optstring[prefix_length] != ':') return;
  if (asprintf(&scan->given.optstring, "%.*s\177%s", prefix_length, optstring, optstring + prefix_length) < 0) _exit(1);
}

/* Raises the limit on calls by more than a correct parser needs for these arguments. */
static void allow_calls_for(struct scan *scan, const struct json *words) {
  int count = 9;
  for (const struct json *word = words->first; word; word = word->next)
    count += *word->text == '-' ? (int)strlen(word->text) : 1;
  scan->max_calls += count * (length_of(scan->moves) + 1);
}

/* Applies the members that are present in a request, its second scan or one of its changes. */
static void apply_values(struct scan *scan, const struct json *values) {
  struct arguments *given = &scan->given;
  const struct json *argv = member(values, "argv");
  const struct json *append = member(values, "append");
  const struct json *optstring = member(values, "optstring");
  const struct json *opterr_value = member(values, "opterr");
  const struct json *posixly_correct = member(values, "posixlyCorrect");
  if (argv->key || append->key) {
    set_argv(given, argv->key ? 0 : given->argc, argv->key ? argv : append);
    allow_calls_for(scan, argv->key ? argv : append);
  }
  if (optstring->key) given->optstring = copy_of_text(optstring->text, &reused_optstring);
  if (argv->key || member(values, "longopts")->key) set_longopts(given, values);
  int keeps_initial_opterr = uses_pattern[FIRST_VALUES] && scan->call_count == 0;
  if (parser.glc_opterr && opterr_value->key && !keeps_initial_opterr) *parser.glc_opterr = opterr_value->number;
  if (posixly_correct->number) setenv("POSIXLY_CORRECT", "", 1);
  else if (posixly_correct->key) unsetenv("POSIXLY_CORRECT");
  if (scan->forces_messages) force_messages(scan);
}

static void start_scan(struct scan *scan, const struct json *request) {
  const char *function = member(request, "function")->text;
  if (strcmp(function, "getopt") == 0) scan->function = parser.glc_getopt;
  else if (strcmp(function, "getopt_long") == 0) scan->function = parser.glc_getopt_long;
  else scan->function = parser.glc_getopt_long_only;
  scan->moves = member(request, "moves");
  scan->changes = member(request, "changes");
  scan->second = member(request, "second");
  apply_values(scan, request);
  if (scan->given.argc > 0) set_process_name(scan->given.argv[0]);
  if (uses_pattern[OWN_STDOUT]) dup2(stdout_file, STDOUT_FILENO);
  scan->initial_optind = *parser.glc_optind;
  scan->initial_opterr = parser.glc_opterr ? *parser.glc_opterr : 1;
  breaks_pattern[FIRST_VALUES] = scan->initial_optind != 1 || scan->initial_opterr == 0;
}

/* Returns whether there was a second scan to start. */
static int start_second_scan(struct scan *scan) {
  const struct json *second = scan->second;
  if (!second || !second->key) return 0;
  scan->second = NULL;
  apply_values(scan, second);
  *parser.glc_optind = member(second, "optind")->number;
  return 1;
}

static void apply_move(const struct scan *scan, const struct json *move) {
  int *index = parser.glc_optind;
  if (member(move, "reset")->key) {
    if (parser.glc_optreset) *parser.glc_optreset = 1;
    return;
  }
  if (member(move, "to")->key) {
    *index = member(move, "to")->number;
  } else {
    *index += member(move, "by")->number;
    if (*index < 1) *index = 1;
  }
  if (*index > scan->given.argc) *index = scan->given.argc;
}

/* Does what the caller does between two calls. Returns whether another call follows. */
static int prepare_call(struct scan *scan) {
  int has_moved = 0;
  for (const struct json *change = scan->changes->first; change; change = change->next)
    if (member(change, "after")->number == scan->call_count) apply_values(scan, change);
  for (const struct json *move = scan->moves->first; move; move = move->next) {
    if (member(move, "after")->number != scan->call_count) continue;
    apply_move(scan, move);
    has_moved = 1;
  }
  return has_moved || scan->ret != -1 || start_second_scan(scan);
}

/* Records the effects of a call that only some calling patterns would notice. */
static void check_patterns(struct scan *scan, int opterr_before) {
  const struct arguments *given = &scan->given;
  const char *argument = *parser.glc_optarg;
  int flags_written = 0;
  for (int index = 0; index <= given->entry_count; index++) {
    if (given->flags[index] == UNWRITTEN) continue;
    scan->flag = given->flags[index];
    flags_written++;
    int is_other_entry = !uses_pattern[NULL_LONGINDEX] && index != scan->longindex;
    if (flags_written > 1 || is_other_entry) breaks_pattern[OWN_FLAGS] = 1;
  }
  if (parser.glc_opterr && *parser.glc_opterr != opterr_before) breaks_pattern[FIRST_VALUES] = 1;
  int has_new_argument = argument && argument != scan->optarg_before && scan->ret != '?' && scan->ret != ':';
  if (uses_pattern[KEPT_OPTARG] && has_new_argument && !points_into_argv(given, argument))
    breaks_pattern[KEPT_OPTARG] = 1;
  char **spare = given->argv + given->argc;
  if (uses_pattern[SPARE_WORDS] && (spare[0] != spare_option || spare[1] != spare_operand))
    breaks_pattern[SPARE_WORDS] = 1;
  if (uses_pattern[OWN_STDOUT]) breaks_pattern[OWN_STDOUT] = lseek(stdout_file, 0, SEEK_CUR) > 0;
}

/* Makes the next call. Returns 0 instead if the scan is over, or has exceeded the limit on calls. */
static int call_parser(struct scan *scan) {
  if (!prepare_call(scan) || scan->call_count > scan->max_calls) return 0;
  const struct arguments *given = &scan->given;
  int opterr_before = parser.glc_opterr ? *parser.glc_opterr : 0;
  int *longindex = &scan->longindex_targets[scan->changes->first ? scan->call_count % 2 : 0];
  *longindex = UNWRITTEN;
  scan->flag = UNWRITTEN;
  for (int index = 0; index <= given->entry_count; index++) given->flags[index] = UNWRITTEN;
  if (uses_pattern[CLEARED_OPTARG]) *parser.glc_optarg = NULL;
  scan->optarg_before = *parser.glc_optarg;

  scan->ret = scan->function(given->argc, given->argv, given->optstring, given->longopts,
                             uses_pattern[NULL_LONGINDEX] ? NULL : longindex);

  scan->longindex = *longindex;
  fflush(stdout);
  fflush(stderr);
  take_messages(scan->message, sizeof scan->message);
  check_patterns(scan, opterr_before);
  scan->call_count++;
  return 1;
}
