/* The adapter for the system's C library. To test a getopt.c of your own, use --source instead. */
#define _GNU_SOURCE
#include <getopt.h>
#include "c/driver.h"

/* These are weak, so that each is null if the library lacks it. */
extern int optreset __attribute__((weak));
int getopt_long_only(int, char *const *, const char *, const struct option *, int *) __attribute__((weak));

#define GLC_BIND bind_library
#define GLC_GETOPT getopt
#define GLC_GETOPT_LONG getopt_long
#define GLC_GETOPT_LONG_ONLY getopt_long_only
#define GLC_ENTRY struct option
#define GLC_NO_ARGUMENT no_argument
#define GLC_REQUIRED_ARGUMENT required_argument
#define GLC_OPTIONAL_ARGUMENT optional_argument
#define GLC_OPTARG optarg
#define GLC_OPTIND optind
#define GLC_OPTERR opterr
#define GLC_OPTOPT optopt
#define GLC_OPTRESET optreset
#include "c/bindings.h"
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

/* Only glibc can report its name and version. Any other library is named by the first argument. */
int main(int argc, char **argv) {
  bind_library(&parser);
  if (!getopt_long_only) parser.glc_getopt_long_only = NULL;
#ifdef __GLIBC__
  (void)argc;
  (void)argv;
  return serve("glibc", gnu_get_libc_version());
#else
  return serve(argc > 1 ? argv[1] : "libc", NULL);
#endif
}
