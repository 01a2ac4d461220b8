/* A small getopt with one bug. To find it: getopt-conformance run --source examples/my_getopt.c */
#include <stdio.h>
#include <string.h>

char *optarg;
int optind = 1;
int opterr = 1;
int optopt;
int optreset;

static void report(const char *program, const char *optstring, const char *problem) {
  if (opterr && *optstring != ':') fprintf(stderr, "%s: %s -- %c\n", program, problem, optopt);
}

int getopt(int argc, char *const argv[], const char *optstring) {
  static char *rest = ""; /* The unread part of a group such as -abc. */
  if (optreset || !*rest) {
    optreset = 0;
    rest = "";
    if (optind >= argc || argv[optind][0] != '-' || !argv[optind][1]) return -1;
    if (strcmp(argv[optind], "--") == 0) return -1;
    rest = argv[optind] + 1;
  }
  optopt = *rest;
  rest++;
  if (!*rest) optind++;

  const char *declared = optopt == ':' ? NULL : strchr(optstring, optopt);
  if (!declared) {
    report(argv[0], optstring, "illegal option");
    return '?';
  }
  int takes_argument = declared[1] == ':';
  int needs_next = takes_argument && declared[2] != ':' && !*rest;
  if (needs_next && optind >= argc) {
    report(argv[0], optstring, "option requires an argument");
    return *optstring == ':' ? ':' : '?';
  }
  optarg = NULL;
  if (needs_next || (takes_argument && *rest)) {
    optarg = needs_next ? argv[optind] : rest;
    rest = "";
    optind++;
  }
  return optopt;
}
