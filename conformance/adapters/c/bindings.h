/* Included after a parser's declarations. Macros name what it has, such as GLC_GETOPT and GLC_OPTIND;
   GLC_BIND is the function that hands those to the driver. It is C89 or C++, and includes no library. */
#include "interface.h"

/* A pointer that fits any parameter, whatever is const in it. */
#ifdef __cplusplus
struct glc_any {
  const void *glc_pointer;
  explicit glc_any(const void *glc_given) : glc_pointer(glc_given) {}
  template <class glc_type> operator glc_type *() const { return (glc_type *)glc_pointer; }
};
#define GLC_ANY(pointer) glc_any(pointer)
extern "C" void GLC_BIND(struct glc_parser *);
#else
#define GLC_ANY(pointer) (void *)(pointer)
void GLC_BIND(struct glc_parser *);
#endif

#ifdef GLC_GETOPT
static int glc_call_getopt(int glc_n, char **glc_v, const char *glc_s, void *glc_t, int *glc_i) {
  (void)glc_t, (void)glc_i;
  return GLC_GETOPT(glc_n, GLC_ANY(glc_v), GLC_ANY(glc_s));
}
#endif

#define GLC_LONG(wrapper, function) \
  static int wrapper(int glc_n, char **glc_v, const char *glc_s, void *glc_t, int *glc_i) { \
    return function(glc_n, GLC_ANY(glc_v), GLC_ANY(glc_s), GLC_ANY(glc_t), glc_i); \
  }
#ifdef GLC_GETOPT_LONG
GLC_LONG(glc_call_long, GLC_GETOPT_LONG)
#endif
#ifdef GLC_GETOPT_LONG_ONLY
GLC_LONG(glc_call_long_only, GLC_GETOPT_LONG_ONLY)
#endif

#ifdef GLC_ROW
/* Fills zeroed memory with the parser's own kind of row. */
static void *glc_make_table(const struct glc_row *glc_from, void *glc_memory) {
  GLC_ROW *glc_to = GLC_ANY(glc_memory);
  for (; glc_from->glc_name; glc_from++, glc_to++) {
    glc_to->name = glc_from->glc_name;
    glc_to->has_arg = glc_from->glc_has_arg == 0   ? GLC_NO_ARGUMENT
                      : glc_from->glc_has_arg == 1 ? GLC_REQUIRED_ARGUMENT
                                                   : GLC_OPTIONAL_ARGUMENT;
    glc_to->flag = glc_from->glc_flag;
    glc_to->val = glc_from->glc_val;
  }
  return glc_memory;
}
#endif

void GLC_BIND(struct glc_parser *glc_s) {
  (void)glc_s;
#ifdef GLC_GETOPT
  glc_s->glc_getopt = glc_call_getopt;
#endif
#ifdef GLC_GETOPT_LONG
  glc_s->glc_getopt_long = glc_call_long;
#endif
#ifdef GLC_GETOPT_LONG_ONLY
  glc_s->glc_getopt_long_only = glc_call_long_only;
#endif
#ifdef GLC_ROW
  glc_s->glc_table = glc_make_table;
  glc_s->glc_row_size = sizeof(GLC_ROW);
#endif
#ifdef GLC_OPTARG
  glc_s->glc_optarg = (char **)&GLC_OPTARG;
#endif
#ifdef GLC_OPTIND
  glc_s->glc_optind = &GLC_OPTIND;
#endif
#ifdef GLC_OPTERR
  glc_s->glc_opterr = &GLC_OPTERR;
#endif
#ifdef GLC_OPTOPT
  glc_s->glc_optopt = &GLC_OPTOPT;
#endif
#ifdef GLC_OPTRESET
  glc_s->glc_optreset = &GLC_OPTRESET;
#endif
}
