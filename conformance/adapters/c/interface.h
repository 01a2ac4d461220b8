/* What the driver needs from a C parser. bindings.h fills it in from the parser's own names. */
#ifndef GLC_INTERFACE_H
#define GLC_INTERFACE_H

/* Every name here starts with glc_, so that no macro of the parser can change it. */
struct glc_entry {
  char *glc_name;
  int glc_has_arg;
  int *glc_flag;
  int glc_val;
};

typedef int glc_function(int, char **, const char *, void *, int *);

/* A pointer is null if the parser lacks that function or variable. */
struct glc_parser {
  glc_function *glc_getopt;
  glc_function *glc_getopt_long;
  glc_function *glc_getopt_long_only;
  void *(*glc_convert_longopts)(const struct glc_entry *, void *);
  unsigned glc_entry_size;
  char **glc_optarg;
  int *glc_optind;
  int *glc_opterr;
  int *glc_optopt;
  int *glc_optreset;
};

#endif
