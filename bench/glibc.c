/* Times getopt_long. Prints the nanoseconds of one parse, then what it found.
     glibc REPEATS COPIES OPTSTRING [LONG-NAME[:]]... -- WORD...     The words are given COPIES times. */
#define _GNU_SOURCE
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_LONG = 128, MOST_LONG = 128 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int count, char **given) {
  static struct option rows[MOST_LONG + 1];
  static const char *values[FIRST_LONG + MOST_LONG];
  int repeats = atoi(given[1]), copies = atoi(given[2]), at = 4;
  for (int row = 0; strcmp(given[at], "--") != 0; row++, at++) {
    char *colon = strchr(given[at], ':');
    if (colon) *colon = 0;
    rows[row] = (struct option){given[at], colon != NULL, NULL, FIRST_LONG + row};
  }
  int word_count = count - ++at, argc = 1 + copies * word_count;
  char **words = calloc(argc + 1, sizeof *words), **argv = calloc(argc + 1, sizeof *argv);
  words[0] = "prog";
  for (int index = 1; index < argc; index++) words[index] = given[at + (index - 1) % word_count];

  double start = now();
  for (int repeat = 0, c; repeat < repeats; repeat++) {
    memcpy(argv, words, argc * sizeof *argv);
    optind = 0;
    while ((c = getopt_long(argc, argv, given[3], rows, NULL)) != -1) values[c] = optarg ? optarg : "true";
  }
  printf("%f\n", (now() - start) / repeats);

  for (int c = 0; c < FIRST_LONG + MOST_LONG; c++) {
    if (values[c] && c < FIRST_LONG) printf("%c=%s\n", c, values[c]);
    else if (values[c]) printf("%s=%s\n", rows[c - FIRST_LONG].name, values[c]);
  }
  while (optind < argc) puts(argv[optind++]);
  return 0;
}
