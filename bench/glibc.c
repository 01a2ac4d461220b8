/* Times getopt_long. It prints the nanoseconds for one parse, and then the options and operands.
   Usage: glibc REPEATS COPIES OPTSTRING [LONG-NAME[:]]... -- ARGUMENT...
   The command line to parse is the arguments, repeated COPIES times. */
#define _GNU_SOURCE
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_LONG = 128, MAX_LONG = 128 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int count, char **given) {
  static struct option longopts[MAX_LONG + 1];
  static const char *values[FIRST_LONG + MAX_LONG];
  int repeats = atoi(given[1]);
  int copies = atoi(given[2]);
  int at = 4;
  for (int entry = 0; strcmp(given[at], "--") != 0; entry++, at++) {
    char *colon = strchr(given[at], ':');
    if (colon) *colon = 0;
    longopts[entry] = (struct option){given[at], colon != NULL, NULL, FIRST_LONG + entry};
  }
  at++;
  int word_count = count - at;
  int argc = 1 + copies * word_count;
  char **words = calloc(argc + 1, sizeof *words);
  char **argv = calloc(argc + 1, sizeof *argv);
  words[0] = "prog";
  for (int index = 1; index < argc; index++) words[index] = given[at + (index - 1) % word_count];

  double start = now();
  for (int repeat = 0, c; repeat < repeats; repeat++) {
    memcpy(argv, words, argc * sizeof *argv);
    optind = 0;
    while ((c = getopt_long(argc, argv, given[3], longopts, NULL)) != -1) values[c] = optarg ? optarg : "true";
  }
  printf("%f\n", (now() - start) / repeats);

  for (int c = 0; c < FIRST_LONG + MAX_LONG; c++) {
    if (values[c] && c < FIRST_LONG) printf("%c=%s\n", c, values[c]);
    else if (values[c]) printf("%s=%s\n", longopts[c - FIRST_LONG].name, values[c]);
  }
  while (optind < argc) puts(argv[optind++]);
  return 0;
}
