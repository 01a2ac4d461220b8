/* What the driver needs of a C parser. bindings.h makes it from the parser's own names. */
#ifndef GLC_INTERFACE_H
#define GLC_INTERFACE_H

/* The members have odd names, so that no macro of the parser's can touch them. */
struct glc_row {
  char *glc_name;
  int glc_has_arg, *glc_flag, glc_val;
};

typedef int glc_function(int, char **, const char *, void *, int *);

/* Each is null if the parser lacks it. */
struct glc_parser {
  glc_function *glc_getopt, *glc_getopt_long, *glc_getopt_long_only;
  void *(*glc_table)(const struct glc_row *, void *);
  char **glc_optarg;
  int *glc_optind, *glc_opterr, *glc_optopt, *glc_optreset;
  unsigned glc_row_size;
};

#endif
