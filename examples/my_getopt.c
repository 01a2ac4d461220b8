/* A small getopt with a mistake, to try: getopt-conformance run --source examples/my_getopt.c */
#include <stdio.h>
#include <string.h>

char *optarg;
int optind = 1, opterr = 1, optopt, optreset;

static int refuse(const char *program, const char *optstring, const char *problem) {
  if (opterr && *optstring != ':') fprintf(stderr, "%s: %s -- %c\n", program, problem, optopt);
  return '?';
}

int getopt(int argc, char *const argv[], const char *optstring) {
  static char *rest = "";
  if (optreset || !*rest) {
    optreset = 0;
    rest = "";
    if (optind >= argc || argv[optind][0] != '-' || !argv[optind][1]) return -1;
    if (strcmp(argv[optind], "--") == 0) return -1;
    rest = argv[optind] + 1;
  }
  optopt = *rest++;
  if (!*rest) optind++;
  const char *declared = optopt == ':' ? NULL : strchr(optstring, optopt);
  if (!declared) return refuse(argv[0], optstring, "illegal option");
  int needs_word = declared[1] == ':' && declared[2] != ':' && !*rest;
  if (needs_word && optind >= argc) {
    refuse(argv[0], optstring, "option requires an argument");
    return *optstring == ':' ? ':' : '?';
  }
  optarg = NULL;
  if (needs_word) optarg = argv[optind++];
  if (declared[1] == ':' && *rest) optarg = rest, rest = "", optind++;
  return optopt;
}
