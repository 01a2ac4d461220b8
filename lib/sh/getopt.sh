# getopt(1) in plain sh, with the output, messages and exit status of util-linux's getopt.
#
# Source this file, or paste it into a script, to define the function getopt. It is part of
# getopt-long. You may use it under any licence, and you need not keep any notice.
#
# The function's body is a subshell, so it can set the options, traps and locale that it needs without
# restoring them. A subshell still inherits read-only variables, so the function's variables start
# with an underscore to avoid the script's. No string spans lines, so the code may be indented.
#
# In these comments, a "word" is one command-line argument. The blocks that getopt-compile generates
# keep only the comments that start with ##: the headings, and notes on code that would look wrong.
#
# shellcheck shell=sh

# The last lines of this file call _define_getopt, and explain why it exists.
_define_getopt() { getopt() (
	## ---- Isolation from the caller's settings ----

	## Closing standard error hides a trace.
	# A redirection to /dev/null would fail in restricted bash.
	# BASH_SUBSHELL and ZSH_SUBSHELL identify those shells, because BASH_VERSION may be inherited.
	# shellcheck disable=SC3028,SC3041,SC3044,SC3047
	{
		# This line does use /dev/null: under set -e, a DEBUG trap that cannot print would end the call.
		case ${BASH_SUBSHELL-}${ZSH_SUBSHELL-} in ?*) trap - DEBUG ;; esac >/dev/null 2>&1
		case ${ZSH_SUBSHELL-} in ?*) builtin emulate -R sh +o multibyte ;; esac
		unset -f command
		command set -f +aeuvx
		case ${BASH_SUBSHELL+bash}${ZSH_SUBSHELL+zsh} in
		bash) trap - ERR RETURN && command shopt -u nocasematch localvar_inherit ;;
		zsh) trap - EXIT ZERR ;;
		esac
		# Only bash and zsh let a function replace these built-in commands.
		case ${BASH_SUBSHELL-}${ZSH_SUBSHELL-} in
		?*) command unset -f : '[' break continue eval exit export return set shift typeset ;;
		esac
		# A script can inherit these variables from another shell. In their own shells they are read-only.
		case ${KSH_VERSION-}${SH_VERSION-} in *KSH*) (unset KSH_VERSION SH_VERSION) && unset KSH_VERSION SH_VERSION ;; esac
		case ${POSH_VERSION-} in ?*) (unset POSH_VERSION) && unset POSH_VERSION ;; esac
		case ${KSH_VERSION-} in
		Version*) command trap - DEBUG ERR ;;
		*MIRBSD*) set +U ;;
		esac
		# New local variables have none of the attributes, such as declare -i, of the script's variables.
		case ${BASH_SUBSHELL-}${ZSH_SUBSHELL-}${KSH_VERSION-}${SH_VERSION-} in
		?*)
			typeset _after_second _allows_one_dash _attached _can_set_ifs _character _cluster _colons _command _dashes
			typeset _destination _entry _entry_name _expected _follows_unknown _has_optstring _is_posix _is_quoted
			typeset _is_traditional _is_word_kept _keeps_unknown _letters _long_options _matches _name _names _newline
			typeset _operands _operands_tail _option _options _options_tail _optstring _order _ordinary _piece
			typeset _prints_messages _prints_output _probe _program _quoting _script_long_options _separators
			typeset _special_in_csh _status _typed_name _unappended _unquoted _unsplit _unwritten _wants_one_dash _word
			;;
		esac
	} 2>&- || :

	# can_set NAME: unsets the variable, and fails if it is read-only.
	# write TEXT [ESCAPES]: prints TEXT unchanged, and then ESCAPES with sequences such as \n expanded.
	case ${KSH_VERSION-}${SH_VERSION-}${POSH_VERSION:+posh} in
	*KSH*)
		# mksh and OpenBSD's sh have no built-in printf, and OpenBSD's sh exits if unset fails.
		can_set() { (unset "$1") && unset "$1"; }
		write() { command print -rn -- "$1" && command print -n -- "${2-}"; }
		;;
	*posh)
		# posh also exits if unset fails. It can print only with an echo that expands backslashes.
		can_set() (unset "$1")
		write() { split "$1." \\ echo_with_backslashes && command echo "${2-}\\c"; }
		# shellcheck disable=SC2317,SC2329
		echo_with_backslashes() {
			_unwritten=''
			for _piece; do
				command echo "$_unwritten\\c"
				_unwritten=$_piece\\\\
			done
			command echo "${_piece%.}\\c"
		}
		;;
	*)
		can_set() { command unset "$1"; }
		write() { command printf '%s%b' "$1" "${2-}"; }
		;;
	esac

	# From here on a character is a byte, except in yash and dash 0.5.13, which keep their first locale.
	## The eval hides this assignment from set -k and from shellcheck.
	can_set LC_ALL 2>&- && eval 'LC_ALL=C' && export LC_ALL
	_can_set_ifs=''
	can_set IFS 2>&- && _can_set_ifs=yes

	## ---- Text ----

	# split TEXT SEPARATORS FUNCTION: calls the function with the pieces of the text. The text must
	# not end with a separator, because zsh would then find one more piece than other shells.
	split() {
		if [ "$_can_set_ifs" ]; then
			IFS=$2
			## $1 is unquoted so that it is split. Globbing is off.
			# shellcheck disable=SC2086
			"$3" $1
			return
		fi
		# IFS is read-only, so split by hand. This takes quadratic time.
		_unsplit=$1
		_separators=$2
		set -- "$3"
		while contains_any "$_unsplit" "$_separators"; do
			_piece=${_unsplit%%["$_separators"]*}
			set -- "$@" "$_piece"
			_unsplit=${_unsplit#*["$_separators"]}
		done
		"$@" "$_unsplit"
	}

	contains_any() {
		case $1 in *["$2"]*) return 0 ;; esac
		return 1
	}

	# abc  ->  a. The usual ${1%"${1#?}"} takes quadratic time, and bash 4 needs the two separate steps.
	find_first_character() {
		_after_second=${1#??}
		_character=${1%%?"$_after_second"}
	}

	## ---- The scanner ----
	#
	# The scanner reads one _word at a time, by the rules of glibc's getopt_long, and calls found_option,
	# found_operand or found_error. It runs twice: first for getopt's own options, then for the script's.
	#
	#   _letters       the optstring without its leading + or -, as in vf:c::
	#   _long_options  the long options, as in verbose,file:,color::
	#   _cluster       the short options in this word that have not been read yet
	#   _option        the current option as it is printed, as in --file
	#   _dashes        what came before a long name: --, - or -W
	#   _expected      how to read the next word

	read_word() {
		case $_expected in
		anything)
			case $_word in
			--) _expected=operands ;;
			--*) read_long_option -- "${_word#--}" ;;
			-?*) if is_cluster; then read_cluster; else read_long_option - "${_word#-}"; fi ;;
			*) found_operand ;;
			esac
			;;
		short-argument | long-argument)
			_expected=anything
			found_option "$_word"
			;;
		long-name)
			_expected=anything
			read_long_option '-W ' "$_word"
			;;
		operands) found_operand ;;
		esac
	}

	read_end() {
		case $_expected in
		short-argument | long-name) found_error "option requires an argument -- '${_option#-}'" ;;
		long-argument) found_error "option '$_dashes${_option#--}' requires an argument" ;;
		esac
	}

	# With -a, a word with one dash may be a long option. If f is in the optstring, then -f is a short
	# option, and so is -fx unless a long name starts with fx.
	is_cluster() {
		[ "$_allows_one_dash" ] || return 0
		find_first_character "${_word#-}"
		case $_letters in *"$_character"*) ;; *) return 1 ;; esac
		[ "$_word" = "-$_character" ] && return 0
		look_up "${_word#-}"
		[ "$_matches" = 0 ]
	}

	# -abc
	read_cluster() {
		_cluster=${_word#-}
		while [ "$_cluster" ]; do
			find_first_character "$_cluster"
			_cluster=${_cluster#?}
			_option=-$_character
			if is_letter "$_character"; then
				read_letter "$_character${_letters#*"$_character"}"
			else
				found_error "invalid option -- '$_character'"
			fi
		done
	}

	is_letter() {
		case $1 in : | \;) return 1 ;; esac
		case $_letters in *"$1"*) return 0 ;; esac
		return 1
	}

	# -a, -fvalue, -f value, -Wname, -W name. $1 is the rest of the optstring, from this option on.
	read_letter() {
		case $1 in
		?:* | W\;*)
			_attached=$_cluster
			_cluster=''
			;;
		esac
		case $1 in
		?::*) found_option "$_attached" ;;
		?:*) if [ "$_attached" ]; then found_option "$_attached"; else _expected=short-argument; fi ;;
		W\;*) if [ "$_attached" ]; then read_long_option '-W ' "$_attached"; else _expected=long-name; fi ;;
		*) found_option ;;
		esac
	}

	# read_long_option DASHES name[=value]
	read_long_option() {
		_dashes=$1
		look_up "$2"
		case $_matches in
		0) found_error "unrecognized option '$1$2'" ;;
		1) read_long_argument "$2" ;;
		*) found_error "option '$1$2' is ambiguous; possibilities:$(split "$_long_options" , list_matches)" ;;
		esac
	}

	read_long_argument() {
		if ! contains_any "$1" =; then
			case $_colons in
			'') found_option ;;
			:) _expected=long-argument ;;
			::) found_option '' ;;
			esac
		elif [ "$_colons" ]; then
			found_option "${1#*=}"
		else
			found_error "option '$_dashes${_option#--}' doesn't allow an argument"
		fi
	}

	# Sets _matches to the number of long options that name[=value] may mean, and _option and _colons
	# to one of those options.
	look_up() {
		_typed_name=${1%%=*}
		_matches=0
		split "$_long_options" , count_matches
	}

	# shellcheck disable=SC2317,SC2329
	count_matches() {
		for _entry; do
			# The pattern rejects most entries without the cost of a function call.
			case $_entry in "$_typed_name"*) entry_matches || continue ;; *) continue ;; esac
			_option=--$_entry_name
			_colons=${_entry#"$_entry_name"}
			_matches=$((_matches + 1))
			if [ "$_entry_name" = "$_typed_name" ]; then
				_matches=1
				return
			fi
		done
	}

	# shellcheck disable=SC2317,SC2329
	list_matches() {
		for _entry; do
			entry_matches && write " '$_dashes$_entry_name'"
		done
	}

	# shellcheck disable=SC2317,SC2329
	entry_matches() {
		_entry_name=${_entry%:}
		_entry_name=${_entry_name%:}
		case $_entry_name in '') ;; "$_typed_name"*) return 0 ;; esac
		return 1
	}

	## ---- The output ----

	# Adds text to the options or to the operands. Appending copies the whole string, so new text
	# collects in a short tail first. Otherwise a long command line would take quadratic time.
	append() {
		case $_destination in
		options) _options_tail=$_options_tail$1 ;;
		operands) _operands_tail=$_operands_tail$1 ;;
		esac
		[ "$((${#_options_tail} + ${#_operands_tail}))" -lt 2000 ] && return
		_options=$_options$_options_tail
		_options_tail=''
		_operands=$_operands$_operands_tail
		_operands_tail=''
	}

	append_word() {
		case $_quoting in
		none) append " $1" ;;
		sh) if contains_any "$1" \'; then split " $1." \' append_for_sh; else append " '$1'"; fi ;;
		csh) append_for_csh "$1" ;;
		esac
	}

	# it's  ->  'it'\''s'. The caller adds a space and a dot, so that no piece at either end is empty.
	# shellcheck disable=SC2317,SC2329
	append_for_sh() {
		_unappended=" '${1# }"
		shift
		for _piece; do
			append "$_unappended'\\''"
			_unappended=$_piece
		done
		append "${_unappended%.}'"
	}

	# csh splits the result at white space, and expands ! even between quotes.
	append_for_csh() {
		_unquoted=$1
		append " '"
		while contains_any "$_unquoted" "$_special_in_csh"; do
			_ordinary=${_unquoted%%["$_special_in_csh"]*}
			_unquoted=${_unquoted#"$_ordinary"}
			find_first_character "$_unquoted"
			_unquoted=${_unquoted#?}
			case $_character in
			\\) append "$_ordinary\\\\" ;;
			"$_newline") append "$_ordinary\\n" ;;
			*) append "$_ordinary'\\$_character'" ;;
			esac
		done
		append "$_unquoted'"
	}

	write_message() {
		write "$1" '\n' >&2 || _status=3
	}

	# Prints the result and exits.
	## sh cannot tell why a write failed, so it reports the usual reason.
	finish() {
		write "$1" '\n' 2>&- && exit "$_status"
		## Discard unwritten text, which ksh93 would print later.
		write '' >/dev/null
		# util-linux gives no reason if the text exceeded its buffer, and no message if the stream was closed.
		if [ "${#1}" -ge 4096 ]; then
			write_message "$_command: write error"
		elif (: 9>&1) 2>&-; then
			write_message "$_command: write error: No space left on device"
		else
			exit "$_status"
		fi
		exit 3
	}

	## ---- getopt's own options ----

	# Tests whether a program would see this variable. bash as sh sets POSIXLY_CORRECT without exporting it.
	is_in_environment() {
		is_exported "$1" && return
		# shellcheck disable=SC3028
		[ "${BASH_SUBSHELL-}${KSH_VERSION-}" ] && return 1
		# yash and FreeBSD's sh do not show POSIXLY_CORRECT=1 getopt as exported, so there any value counts.
		! _probe=yes is_exported _probe
	}

	is_exported() {
		[ "$(export -p)" = "$(export "${1?}" && export -p)" ]
	}

	add_long_options() {
		_names=$1
		case $_names in
		*[!!-~]*) _names=$(split "$1," "$(write '' '\t\n ')" write_with_commas) ;;
		esac
		case ,$_names, in
		*,:,* | *,::,*) found_error 'empty long option after -l or --long argument' ;;
		esac
		_script_long_options=$_script_long_options,$_names
	}

	# shellcheck disable=SC2317,SC2329
	write_with_commas() {
		for _name; do write "$_name,"; done
	}

	found_option() {
		case $_option in
		-a | --alternative) _wants_one_dash=yes ;;
		-l | --longoptions) add_long_options "$1" ;;
		-n | --name) _program=$1 ;;
		-o | --options) _optstring=$1 _has_optstring=yes ;;
		-q | --quiet) _prints_messages='' ;;
		-Q | --quiet-output) _prints_output='' ;;
		-u | --unquoted) _is_quoted='' ;;
		-U | --unknown) _keeps_unknown=yes _prints_messages='' ;;
		-s | --shell)
			case $1 in
			sh | bash) _quoting='sh' ;;
			csh | tcsh) _quoting=csh ;;
			*) found_error 'unknown shell after -s or --shell argument' ;;
			esac
			;;
		-T | --test) exit 4 ;;
		# Scripts search this line for "enhanced" and for "getopt from util-linux".
		-V | --version) finish 'getopt (enhanced) from getopt-long 0.5.0, compatible with getopt from util-linux' ;;
		-h | --help) finish "${_getopt_help-usage: getopt [--alternative] [--help] [--longoptions names] [--name name] [--quiet] [--quiet-output] [--shell shell] [--test] [--unknown] [--unquoted] [--version] --options optstring -- parameters}" ;;
		esac
	}

	found_operand() {
		_expected=operands
	}

	found_error() {
		_status=2
		write_message "$_command: $1"
		write_message "Try '$_command --help' for more information."
		exit "$_status"
	}

	# The installed command sets _getopt_name and _getopt_help.
	_command=${_getopt_name-getopt}
	_program=$_command
	_status=0
	_has_optstring=''
	_script_long_options=''
	_wants_one_dash=''
	_prints_messages=yes
	_prints_output=yes
	_is_quoted=yes
	_quoting='sh'
	_keeps_unknown=''
	_is_posix=''
	_is_traditional=''
	[ "${POSIXLY_CORRECT+set}" ] && is_in_environment POSIXLY_CORRECT && _is_posix=yes
	[ "${GETOPT_COMPATIBLE+set}" ] && is_in_environment GETOPT_COMPATIBLE && _is_traditional=yes
	case ${1--} in -*) ;; *) _is_traditional=yes ;; esac

	if [ "$_is_traditional" ]; then
		# The form "getopt optstring parameters" does not quote, and ignores a leading + or -.
		_optstring=${1-}
		_is_quoted=''
		_optstring=${_optstring#"${_optstring%%[!+-]*}"}
		[ "$#" = 0 ] || shift
	else
		_letters=ahl:n:o:qQs:TuUV
		_allows_one_dash=''
		_expected=anything
		for _word; do
			_long_options=options:,longoptions:,quiet,quiet-output,shell:,test,unquoted,help,alternative,name:,version
			## This keeps --un an abbreviation of --unquoted.
			case $_word in --unk*) _long_options=unknown ;; esac
			read_word
			[ "$_expected" = operands ] && break
			shift
		done
		read_end
		[ "${1-}" = -- ] && shift
		if [ ! "$_has_optstring" ]; then
			[ "$#" = 0 ] && found_error 'missing optstring argument'
			_optstring=$1
			shift
		fi
		# As in util-linux, the added + turns a leading - into an ordinary short option.
		[ "$_is_posix" ] && _optstring=+${_optstring#+}
	fi

	## ---- The script's options ----

	## These definitions replace the ones above.
	found_option() {
		case $_option in
		## util-linux treats -?, -+ and -- specially.
		# It treats the option -? as an error.
		-\?) note_error && return ;;
		# util-linux looks for an option's colon in the whole optstring, so in +a+: it finds the prefix first.
		-[+-]) case ${_optstring#*"${_option#-}"} in :*) set -- "${1-}" ;; *) set -- ;; esac ;;
		esac
		append " $_option"
		[ "$#" = 0 ] || append_word "$1"
	}

	found_operand() {
		[ "$_order" = stop ] && _expected=operands
		if [ "$_order" = in-place ] && [ "$_expected" != operands ]; then
			append_word "$_word"
		else
			_destination=operands
			append_word "$_word"
			_destination=options
		fi
	}

	found_error() {
		case $_letters in
		# If the optstring starts with a colon, -U prints no word for a missing argument.
		:*) [ "$_expected" = anything ] || _keeps_unknown='' ;;
		*) [ "$_prints_messages" ] && write_message "$_program: $1" ;;
		esac
		note_error
	}

	# -U prints the word that has the error once, and also the next word unless it starts with a dash.
	note_error() {
		_status=$((_status | 1))
		[ "$_keeps_unknown" ] || return 0
		[ "$_is_word_kept" ] || append_word "$_word"
		_is_word_kept=yes
		[ "$_cluster" ] || _follows_unknown=yes
	}

	case $_optstring in
	+*) _order=stop ;;
	-*) _order=in-place ;;
	*) _order=permute ;;
	esac
	[ "$_is_posix" ] && _order=stop _keeps_unknown=''
	[ "$_is_quoted" ] || _quoting=none
	_letters=${_optstring#[+-]}
	_long_options=$_script_long_options
	_allows_one_dash=$_wants_one_dash
	_expected=anything
	_cluster=''
	_follows_unknown=''
	_destination=options
	_options=''
	_options_tail=''
	_operands=''
	_operands_tail=''
	if [ "$_quoting" = csh ]; then
		_special_in_csh=$(write \\\'! '\n\t\v\f\r ')
		_newline=$(write '' '\n.')
		_newline=${_newline%.}
	fi

	for _word; do
		## The loop has its own copy. Clearing this one speeds up bash 3.2.
		# That shell copies the parameters at every function call.
		set --
		_is_word_kept=''
		if [ "$_follows_unknown" ]; then
			_follows_unknown=''
			case $_word in -*) read_word ;; *) append_word "$_word" ;; esac
		else
			read_word
		fi
	done
	read_end
	[ "$_prints_output" ] || exit "$_status"
	finish "$_options$_options_tail --$_operands$_operands_tail"
); }

## ksh93 and bash 3 need a wrapper. No eval here runs any argument.
# shellcheck disable=SC2016,SC3028,SC3044
if [ "${KSH_VERSION-}" ] && (eval ': "${.sh.version?}"') 2>&-; then
	# ksh93 stops tracing, and shows POSIXLY_CORRECT=1 getopt as exported, only in a function of this form.
	eval 'function getopt { (_define_getopt; getopt "$@"); }'
else
	_define_getopt
	unset -f _define_getopt
	## Keep bash 3's ERR trap from replacing getopt's status.
	# Under set -E, bash 3 runs the ERR trap inside p=$(getopt ...) || handle_error, and the trap replaces
	# getopt's status. Only code outside the function's subshell can remove the trap in that substitution,
	# which is recognised as a subshell that writes to a pipe. The redirections hide traces and DEBUG traps.
	case ${BASH_SUBSHELL+$BASH_VERSION} in
	3.*)
		_definition=$(declare -f getopt)
		eval 'getopt() { ! { [[ $- = *E* && $BASH_SUBSHELL != 0 && -p /dev/fd/9 ]] && trap - ERR; } 2>&- 9>&1 >/dev/null;' "${_definition#*'{'}"
		unset _definition
		;;
	esac
fi
