/* Implements the adapter protocol for a C parser. No call resets all of a parser's hidden state, so each
   scan has a process of its own. Define _GNU_SOURCE first, fill in `parser`, and call `serve`. */
#include <fcntl.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include "answer.h"

/* A scan's process returns its results in this shared memory. */
static struct shared {
  struct hint hints[MAX_HINTS];
  int is_answered;
  char answer[1 << 20];
} *shared;

/* This limits processor time, so that a busy machine is not mistaken for a hang. */
static void limit_time(int microseconds) {
  struct itimerval limit = {{0, 0}, {0, microseconds}};
  setitimer(ITIMER_PROF, &limit, NULL);
}

/* A sanitizer calls these. Its report ends the case, and takes a while to write. */
const char *__ubsan_default_options(void);
const char *__ubsan_default_options(void) { return "halt_on_error=1"; }
void __asan_on_error(void);
void __asan_on_error(void) { limit_time(0); }

static void scan_for_hints(struct scan *scan, const struct json *request) {
  scan->forces_messages = 1;
  /* Of the calling patterns, only this one changes which long option an argument means. */
  read_patterns(request);
  for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
    if (pattern != OWN_FLAGS) uses_pattern[pattern] = 0;
  start_scan(scan, request);
  gather_hints(scan, shared->hints);
}

static void scan_for_answer(struct scan *scan, const struct json *request) {
  FILE *out = fmemopen(shared->answer, sizeof shared->answer, "w");
  read_patterns(request);
  start_scan(scan, request);
  write_answer(out, scan, shared->hints, member(request, "level")->text);
  shared->is_answered = fclose(out) == 0;
}

/* Returns the status of the process. */
static int in_child(void (*work)(struct scan *, const struct json *), const struct json *request) {
  static struct scan scan;
  int status = -1;
  take_messages(scan.message, sizeof scan.message);
  lseek(stdout_file, 0, SEEK_SET);
  pid_t child = fork();
  if (child == 0) {
    close(STDIN_FILENO);
    dup2(message_file, STDOUT_FILENO);
    dup2(message_file, STDERR_FILENO);
    limit_time(500000);
    work(&scan, request);
    _exit(0);
  }
  waitpid(child, &status, 0);
  return status;
}

static void print_failure(int status) {
  char text[2000];
  int hangs = WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF;
  printf(",\"kind\":\"%s\",\"error\":\"the parser ", hangs ? "hang" : "crash");
  if (hangs) fputs("did not return within 0.5 s", stdout);
  else if (!WIFSIGNALED(status)) printf("exited with status %d", WEXITSTATUS(status));
  else printf("was killed by signal %d (%s)", WTERMSIG(status), strsignal(WTERMSIG(status)));
  take_messages(text, sizeof text);
  if (*text) fputs("; standard error: ", stdout);
  write_escaped(stdout, text);
  putchar('"');
}

static void answer(const struct json *request) {
  const char *optstring = member(request, "optstring")->text;
  int may_be_silent = !member(request, "opterr")->number ||
                      optstring[*optstring == '+' || *optstring == '-'] == ':';
  memset(shared->hints, 0, sizeof shared->hints);
  shared->is_answered = 0;
  int has_unusual_caller =
      member(request, "habits")->first || member(request, "changes")->first || member(request, "second")->key;
  if (may_be_silent || has_unusual_caller) in_child(scan_for_hints, request);
  int status = in_child(scan_for_answer, request);
  printf("{\"seq\":%d", member(request, "seq")->number);
  if (shared->is_answered) fputs(shared->answer, stdout);
  else print_failure(status);
  puts("}");
}

static void print_handshake(const char *name, const char *version) {
  struct list functions = {0};
  struct list lacks = {0};
  if (parser.glc_getopt) write_string(next_item(&functions), "getopt");
  if (parser.glc_getopt_long) write_string(next_item(&functions), "getopt_long");
  if (parser.glc_getopt_long_only) write_string(next_item(&functions), "getopt_long_only");
  if (!parser.glc_optopt) write_string(next_item(&lacks), "optopt");
  if (!parser.glc_opterr) write_string(next_item(&lacks), "opterr");
  fputs("{\"protocol\":1,\"level\":\"messages\",\"name\":", stdout);
  write_string(stdout, name);
  if (version) printf(",\"version\":\"%s\"", version);
  write_list(stdout, ",\"functions\":", &functions);
  write_list(stdout, ",\"lacks\":", &lacks);
  /* A test checks this list of dialects against the library's. */
  printf(",\"dialects\":[\"gnu\",\"illumos\",\"freebsd\",\"macos\",\"openbsd\",\"musl\"],"
         "\"features\":[\"optional-argument\",\"stop-order\",\"return-order\",\"w-option\",\"moves\","
         "\"sequence\",\"recovery\",\"null-longopts\",\"empty-argv\",\"byte-letters\",\"long-input\","
         "\"second-scan\",\"changes\"%s",
         parser.glc_optreset ? ",\"optreset\"" : "");
  for (int pattern = 0; pattern < PATTERN_COUNT; pattern++) printf(",\"%s\"", pattern_names[pattern]);
  puts("]}");
  free(functions.text);
  free(lacks.text);
}

static int serve(const char *name, const char *version) {
  char *line = NULL;
  size_t capacity = 0;
  FILE *file = tmpfile();
  FILE *other_file = tmpfile();
  shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  if (!file || !other_file || shared == MAP_FAILED) {
    perror(name);
    return 1;
  }
  message_file = fileno(file);
  stdout_file = fileno(other_file);
  unsetenv("POSIXLY_CORRECT");
  print_handshake(name, version);
  while (fflush(stdout) == 0 && getline(&line, &capacity, stdin) > 0) {
    char *cursor = line;
    struct json *request = read_json(&cursor);
    answer(request);
    free_json(request);
  }
  free(line);
  return 0;
}
