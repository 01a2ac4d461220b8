/* The adapter for whichever C library it is linked with. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif
#include "json.h"

#define UNWRITTEN INT_MIN

struct scan {
  const char *function, *optstring;
  const struct json *moves;
  struct option *longopts;
  int argc;
  char **argv;
  int call_count, ret, longindex, flag;
  char message[65536];
};

/* Standard error is redirected into this pipe. */
static int messages[2];

/* A list that is written while others are. */
struct list {
  FILE *out;
  char *text;
  size_t size;
};

static FILE *next_item(struct list *list) {
  if (list->out) fputc(',', list->out);
  else list->out = open_memstream(&list->text, &list->size);
  return list->out;
}

static void print_list(const char *key, struct list *list) {
  if (list->out) fclose(list->out);
  printf("\"%s\":[%s]", key, list->out ? list->text : "");
}

static void write_int(FILE *out, const char *key, int value) {
  fprintf(out, "\"%s\":", key);
  if (value >= 32 && value <= 126) write_string(out, (char[]){(char)value, 0});
  else fprintf(out, "%d", value);
}

static void prepare(struct scan *scan, const struct json *request) {
  const struct json *rows = member(request, "longopts"), *words = member(request, "argv");
  struct option *option = scan->longopts = calloc(length_of(rows) + 1, sizeof *option);
  for (const struct json *row = rows->first; row; row = row->next, option++) {
    const struct json *val = member(row, "val");
    option->name = member(row, "name")->text;
    option->has_arg = member(row, "has_arg")->number;
    option->flag = member(row, "flag")->number ? &scan->flag : NULL;
    option->val = val->text ? val->text[0] : val->number;
  }
  scan->argv = calloc(length_of(words) + 2, sizeof *scan->argv);
  for (const struct json *word = words->first; word; word = word->next)
    scan->argv[scan->argc++] = word->text;
  scan->function = member(request, "function")->text;
  scan->optstring = member(request, "optstring")->text;
  scan->moves = member(request, "moves");
  opterr = member(request, "opterr")->number;
  if (member(request, "posixlyCorrect")->number) setenv("POSIXLY_CORRECT", "", 1);
}

static int apply_moves(const struct scan *scan) {
  int moved = 0;
  for (const struct json *move = scan->moves->first; move; move = move->next) {
    if (member(move, "after")->number != scan->call_count) continue;
    moved = 1;
#ifndef __GLIBC__
    if (member(move, "reset")->key) {
      optreset = 1;
      continue;
    }
#endif
    if (member(move, "to")->key) optind = member(move, "to")->number;
    else if ((optind += member(move, "by")->number) < 1) optind = 1;
    if (optind > scan->argc) optind = scan->argc;
  }
  return moved;
}

/* Makes the next call, or returns 0 if the scan is over. */
static int call(struct scan *s) {
  if (!apply_moves(s) && s->ret == -1) return 0;
  s->longindex = s->flag = UNWRITTEN;
  if (strcmp(s->function, "getopt") == 0) s->ret = getopt(s->argc, s->argv, s->optstring);
  else if (strcmp(s->function, "getopt_long") == 0)
    s->ret = getopt_long(s->argc, s->argv, s->optstring, s->longopts, &s->longindex);
  else s->ret = getopt_long_only(s->argc, s->argv, s->optstring, s->longopts, &s->longindex);
#ifdef __GLIBC__
  if (optind > s->argc && s->argc > 0) _exit(1); /* Its next call would read past argv. */
#endif
  ssize_t size = read(messages[0], s->message, sizeof s->message - 1);
  s->message[size > 0 ? size : 0] = 0;
  s->call_count++;
  return 1;
}

static void print_trace(struct scan *scan) {
  struct list calls = {0}, words = {0};
  while (call(scan)) {
    FILE *out = next_item(&calls);
    fputc('{', out);
    write_int(out, "ret", scan->ret);
    fprintf(out, ",\"optind\":%d,\"optarg\":", optind);
    write_string(out, optarg);
    fputc(',', out);
    write_int(out, "optopt", optopt);
    if (scan->longindex != UNWRITTEN) fprintf(out, ",\"longindex\":%d", scan->longindex);
    if (scan->flag != UNWRITTEN) fputc(',', out), write_int(out, "flag", scan->flag);
    if (scan->message[0]) fputs(",\"stderr\":", out), write_string(out, scan->message);
    fputc('}', out);
  }
  for (int index = 0; index < scan->argc; index++) write_string(next_item(&words), scan->argv[index]);
  fputs(",\"trace\":{", stdout);
  print_list("calls", &calls);
  putchar(',');
  print_list("argv", &words);
  putchar('}');
}

static const char *kind_of(const char *message) {
  if (strstr(message, "is ambiguous")) return "ambiguous-option";
  if (strstr(message, "requires an argument")) return "missing-argument";
  if (strstr(message, "allow an argument") || strstr(message, "take an argument"))
    return "unexpected-argument";
  return "unknown-option";
}

/* C tells the kinds of error apart only in its messages, so this scan turns them on. A leading
   colon is put behind DEL rather than dropped, since getopt_long_only notices its presence. */
static void unsilence(struct scan *scan) {
  const char *given = scan->optstring;
  int prefix = *given == '+' || *given == '-';
  char *changed;
  if (given[prefix] == ':' && asprintf(&changed, "%.*s\177%s", prefix, given, given + prefix) > 0)
    scan->optstring = changed;
  opterr = 1;
}

static void print_outcome(struct scan *scan) {
  struct list options = {0}, operands = {0}, errors = {0};
  unsilence(scan);
  for (; call(scan); optarg = NULL) {
    int is_long = scan->longindex != UNWRITTEN;
    if (scan->message[0]) {
      write_string(next_item(&errors), kind_of(scan->message));
    } else if (scan->ret == 1 && !is_long) {
      write_string(next_item(&operands), optarg);
    } else if (scan->ret != -1 || is_long) {
      FILE *out = next_item(&options);
      fputs(is_long ? "{\"option\":\"--" : "{\"option\":\"-", out);
      write_escaped(out, is_long ? scan->longopts[scan->longindex].name : (char[]){(char)scan->ret, 0});
      fputs("\",\"value\":", out);
      write_string(out, optarg);
      fputc('}', out);
    }
  }
  while (optind < scan->argc) write_string(next_item(&operands), scan->argv[optind++]);
  fputs(",\"outcome\":{", stdout);
  print_list("options", &options);
  putchar(',');
  print_list("operands", &operands);
  putchar(',');
  print_list("errors", &errors);
  putchar('}');
}

/* No call resets all of getopt's hidden state, so each scan gets a process of its own. */
static int scan_in_child(void (*print)(struct scan *), const struct json *request) {
  static struct scan scan;
  int status;
  fflush(stdout);
  pid_t child = fork();
  if (child == 0) {
    dup2(messages[1], STDERR_FILENO);
    prepare(&scan, request);
    print(&scan);
    _exit(fflush(stdout) != 0);
  }
  if (child > 0 && waitpid(child, &status, 0) == child && status == 0) return 1;
  while (read(messages[0], scan.message, sizeof scan.message) > 0) continue;
  return 0;
}

/* Only glibc says who it is; any other is named by the first argument. */
static void greet(const char *name) {
#ifdef __GLIBC__
  name = "glibc";
  printf("{\"version\":\"%s\",\"name\":", gnu_get_libc_version());
#else
  fputs("{\"name\":", stdout);
#endif
  write_string(stdout, name);
  printf(",\"dialects\":[\"gnu\"%s]", strcmp(name, "musl") == 0 ? ",\"musl\"" : "");
  puts(",\"protocol\":1,\"level\":\"messages\","
       "\"functions\":[\"getopt\",\"getopt_long\",\"getopt_long_only\"],"
       "\"features\":[\"optional-argument\",\"stop-order\",\"return-order\",\"w-option\","
#ifndef __GLIBC__
       "\"optreset\","
#endif
       "\"moves\",\"sequence\",\"recovery\"]}");
}

int main(int argc, char **argv) {
  char *line = NULL;
  size_t capacity = 0;
  unsetenv("POSIXLY_CORRECT");
  if (pipe(messages) != 0) return perror("pipe"), 1;
  fcntl(messages[0], F_SETFL, O_NONBLOCK);
  fcntl(messages[1], F_SETFL, O_NONBLOCK);
  for (greet(argc > 1 ? argv[1] : "libc"); fflush(stdout) == 0 && getline(&line, &capacity, stdin) > 0;) {
    char *cursor = line;
    struct json *request = read_json(&cursor);
    int wants_trace = strcmp(member(request, "level")->text, "outcome") != 0;
    printf("{\"seq\":%d", member(request, "seq")->number);
    if (!scan_in_child(print_outcome, request) || (wants_trace && !scan_in_child(print_trace, request)))
      fputs(",\"error\":\"the C library crashed, or ran past the end of argv\"", stdout);
    puts("}");
    free_json(request);
  }
  return 0;
}
