#include "reentrant_getopt.c"

char *optarg;
int optind = 1, opterr = 1, optopt;

int getopt(int argc, char *const argv[], const char *optstring) {
  static struct scan s;
  s.index = optind, s.is_quiet = !opterr;
  int result = next_option(&s, argc, argv, optstring);
  optind = s.index, optarg = s.argument, optopt = s.letter;
  return result;
}
