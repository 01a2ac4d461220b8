/* The adapter for the system's C library. To test a getopt.c of your own, use --source instead. */
#define _GNU_SOURCE
#include <getopt.h>
#include "c/driver.h"

#define GLC_BIND bind_library
#define GLC_GETOPT getopt
#define GLC_GETOPT_LONG getopt_long
#define GLC_GETOPT_LONG_ONLY getopt_long_only
#define GLC_ROW struct option
#define GLC_NO_ARGUMENT no_argument
#define GLC_REQUIRED_ARGUMENT required_argument
#define GLC_OPTIONAL_ARGUMENT optional_argument
#define GLC_OPTARG optarg
#define GLC_OPTIND optind
#define GLC_OPTERR opterr
#define GLC_OPTOPT optopt
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#else
#define GLC_OPTRESET optreset
#endif
#include "c/bindings.h"

/* Only glibc says who it is; any other is named by the first argument. */
int main(int argc, char **argv) {
  bind_library(&parser);
#ifdef __GLIBC__
  (void)argc, (void)argv;
  return serve("glibc", gnu_get_libc_version());
#else
  return serve(argc > 1 ? argv[1] : "libc", NULL);
#endif
}
