# The sh part of the installed getopt command, which decides whether sh or Node answers a call.
# The build puts getopt.sh before this code, and the TypeScript implementation after it.
#
# shellcheck shell=sh

# Estimates whether sh would take longer than Node takes to start. One step is about the work that
# sh does for one short option, and Node starts in about 500 steps.
is_long() {
	_text=$*
	_steps=$((${#_text} / 10))
	[ "$_steps" -gt 500 ] && return
	_own_words=${_text%% -- *}
	_steps_to_search=$((${#_own_words} / 100))
	case $_own_words in *csh*) _steps=${#_text} ;; esac
	for _word; do
		case $_word in
		--*) _steps=$((_steps + _steps_to_search + 2)) ;;
		-*) _steps=$((_steps + _steps_to_search + ${#_word})) ;;
		*) _steps=$((_steps + 1)) ;;
		esac
	done
	[ "$_steps" -gt 500 ]
}

# Tests whether an option is not ASCII. Node reads such an option as characters, and sh as bytes.
has_non_ascii_option() {
	_needs_trial=''
	for _word; do
		case $_word in
		--*) case ${_word%%=*} in *[!\ -~]*) return 0 ;; esac ;;
		-*[!\ -~]*) _needs_trial=yes ;;
		esac
	done
	# Only a trial parse can tell the option -é from the option argument in -fcafé.
	[ "$_needs_trial" ] || return 1
	_trial=$(getopt "$@" 2>/dev/null) || return 0
	case $_trial in '' | *\ -[!\ -~]*) return 0 ;; *) return 1 ;; esac
}

# Exits with Node's answer. Returns instead if Node is missing, too old or fails to start.
answer_with_node() {
	# bash inherits exported functions, which could replace these commands.
	unset -f command node printf true
	command -v node >/dev/null || return 0
	# These variables are meant for other Node programs.
	unset NODE_OPTIONS NODE_EXTRA_CA_CERTS NODE_USE_SYSTEM_CA NODE_DEBUG NODE_DEBUG_NATIVE
	unset NODE_V8_COVERAGE NODE_COMPILE_CACHE NODE_CHANNEL_FD NODE_ICU_DATA OPENSSL_CONF
	unset NODE_PRESERVE_SYMLINKS NODE_PRESERVE_SYMLINKS_MAIN
	# Node would open a closed stream for writing, and so hide the write error. A read-only stream keeps it.
	true 9>&2 || exec 2</dev/null
	true 2>/dev/null 9>&1 || exec 1</dev/null
	# The words go through a pipe, because Node acts on some of its arguments wherever they appear.
	# Descriptors 0 and 2 are swapped, and main.ts expects that. A Node that fails to start then
	# writes its complaint to the read-only end of the pipe, where it is discarded.
	{ printf '%s\0' "$@" | GETOPT_LONG_PIPED=1 node -- "$0" 2<&0 0>&9; } 9>&2 2>/dev/null
	_node_status=$?
	case $_node_status in
	# main.ts adds 40 to its status, so that no failure of Node itself looks like an answer.
	4[0-4]) exit "$((_node_status - 40))" ;;
	# The reader closed the pipe, and SIGPIPE ended Node. ksh93 adds 256 to a signal, not 128.
	141 | 269) exit 141 ;;
	esac
}

# bash as sh sets POSIXLY_CORRECT=y for itself, and exports it if SHELLOPTS turned on set -a.
# shellcheck disable=SC2154,SC3028,SC3045
case $_inherited_options,${BASH_SUBSHELL-},${POSIXLY_CORRECT-} in
*a*,?*,y) export -n POSIXLY_CORRECT ;;
esac
LC_ALL=C
export LC_ALL
if is_long "$@" || has_non_ascii_option "$@"; then
	answer_with_node "$@"
fi
# The slash is quoted, because a star and a slash would end the comment that hides this code from Node.
_getopt_name=${0##*'/'}
getopt "$@"
exit
