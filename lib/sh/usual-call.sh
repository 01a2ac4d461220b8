# The part that only the standalone program has. It goes into the middle of getopt.sh.
#
# sh reads a program as it runs it, and reading takes longer than the parse. So a call with only
# -o, -l and -n is answered here, before the rest is read. Any other returns with nothing printed.
#
# shellcheck shell=sh

_g_usual_call() {
	_g_begin
	unset _g_spec
	_g_name=getopt _g_longs='' _g_quiet='' _g_a=''
	while :; do
		case $(($# > 1))${1-} in
		1-o | 1--options) _g_spec=$2 ;;
		1-l | 1--long | 1--longoptions) _g_longs=$_g_longs$2, ;;
		1-n | 1--name) _g_name=$2 ;;
		?--) shift && break ;;
		*) return ;;
		esac
		shift 2
	done
	# No -o, an empty name, or names that are parted by white space
	case ${_g_spec+set},$_g_longs in ,* | *,:* | *[[:space:]]*) return ;; esac
	_g_parse "$@" && _g_print "${_g_out?}"
	exit "${_g_exit?}"
}

# zsh and ksh need what the function getopt sets up for them.
case ${GETOPT_COMPATIBLE+set}${ZSH_VERSION-}${KSH_VERSION-} in '') _g_usual_call "$@" ;; esac
