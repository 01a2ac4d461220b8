# getopt(1) in plain sh, with the output, messages and status of util-linux's.
#
# Source this file, or paste it into a script, and it defines one name: the function getopt.
# It is part of getopt-long, and yours to use under any licence, with no notice to keep.
#
# The function's body is a subshell, so it can take the options, traps and locale that it needs,
# and has nothing to put back. No subshell can escape a read-only variable, which is why the names
# of its own start with an underscore. No text in it spans lines, so it may be indented.
#
# shellcheck shell=sh

getopt() (
	# ---- Shutting the caller's shell out ----

	# A trace goes to a closed stream, since restricted bash refuses to open /dev/null.
	# shellcheck disable=SC3041,SC3044,SC3047
	{
		# But under set -e, a DEBUG trap that cannot print would end the call.
		case ${BASH_VERSION-}${ZSH_VERSION-} in ?*) trap - DEBUG ;; esac >/dev/null 2>&1
		case ${ZSH_VERSION-} in ?*) builtin emulate -R sh +o multibyte ;; esac
		unset -f command
		command set -f +aeuvx
		case ${BASH_VERSION:+bash}${ZSH_VERSION:+zsh}${KSH_VERSION-} in
		bash*) trap - ERR RETURN && command shopt -u nocasematch ;;
		zsh*) trap - EXIT ZERR ;;
		Version*) trap - DEBUG ERR ;;
		*MIRBSD*) set +U ;;
		esac
		# Only in bash and zsh can a function stand in for these.
		case ${BASH_VERSION-}${ZSH_VERSION-} in
		?*) command unset -f : '[' break continue exit export return set shift ;;
		esac
	} 2>&- || :

	# can_set NAME: whether the variable is not read-only.
	# write TEXT [ESCAPES]: prints the text as it is, and then escapes such as \n.
	case ${KSH_VERSION-}${SH_VERSION-}${POSH_VERSION:+posh} in
	*KSH*)
		# mksh and OpenBSD's sh have no printf of their own, and the latter dies of a failed unset.
		can_set() (unset "$1")
		write() { command print -rn -- "$1" && command print -n -- "${2-}"; }
		;;
	posh)
		# posh dies of that too, and has only an echo that reads backslashes.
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

	# From here on a character is a byte, but in yash and dash 0.5.13, which keep their first locale.
	can_set LC_ALL 2>&- && export LC_ALL=C
	_can_set_ifs=''
	can_set IFS 2>&- && _can_set_ifs=yes

	# ---- Text ----

	# split TEXT SEPARATORS FUNCTION: calls the function with the pieces of the text. The text must
	# not end in a separator, where zsh would find one more piece.
	split() {
		if [ "$_can_set_ifs" ]; then
			IFS=$2
			# shellcheck disable=SC2086
			"$3" $1
			return
		fi
		# The same, in quadratic time
		_unsplit=$1 _separators=$2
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

	# abc  ->  a. The usual ${1%"${1#?}"} is quadratic, and in one step this is wrong in bash 4.
	find_first_character() {
		_after_second=${1#??}
		_character=${1%%?"$_after_second"}
	}

	# ---- The scanner ----
	#
	# It reads one _word at a time, by the rules of glibc's getopt_long, and calls found_option,
	# found_operand or found_error. It serves twice: for getopt's own options, then the script's.
	#
	#   _letters       the optstring without its + or -, as in vf:c::
	#   _long_options  the table, as in verbose,file:,color::
	#   _cluster       the letters of the word that are still to be read
	#   _option        the option at hand as it is printed, as in --file
	#   _dashes        what came before a long name: --, - or -W
	#   _expected      what the next word is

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

	# Under -a, and if f is in the optstring: -f is short, and so is -fx unless it starts a name.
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

	# -a, -fvalue, -f value, -Wname, -W name. $1 is the optstring from this letter on.
	read_letter() {
		case $1 in
		?:* | W\;*) _attached=$_cluster _cluster='' ;;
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

	# Sets _matches to the number of options that name[=value] may mean; _option and _colons to one.
	look_up() {
		_typed_name=${1%%=*} _matches=0
		split "$_long_options" , count_matches
	}

	# shellcheck disable=SC2317,SC2329
	count_matches() {
		for _row; do
			# Most rows fail here, which spares them a call.
			case $_row in "$_typed_name"*) row_matches || continue ;; *) continue ;; esac
			_option=--$_row_name _colons=${_row#"$_row_name"}
			_matches=$((_matches + 1))
			if [ "$_row_name" = "$_typed_name" ]; then
				_matches=1
				return
			fi
		done
	}

	# shellcheck disable=SC2317,SC2329
	list_matches() {
		for _row; do
			row_matches && write " '$_dashes$_row_name'"
		done
	}

	# shellcheck disable=SC2317,SC2329
	row_matches() {
		_row_name=${_row%:}
		_row_name=${_row_name%:}
		case $_row_name in '') ;; "$_typed_name"*) return 0 ;; esac
		return 1
	}

	# ---- The output ----

	# Adds to the options or the operands. Adding to a text copies it, so each has a short tail.
	append() {
		case $_destination in
		options) _options_tail=$_options_tail$1 ;;
		operands) _operands_tail=$_operands_tail$1 ;;
		esac
		[ "$((${#_options_tail} + ${#_operands_tail}))" -lt 2000 ] && return
		_options=$_options$_options_tail _options_tail=''
		_operands=$_operands$_operands_tail _operands_tail=''
	}

	append_word() {
		case $_quoting in
		none) append " $1" ;;
		sh) if contains_any "$1" \'; then split " $1." \' append_for_sh; else append " '$1'"; fi ;;
		csh) append_for_csh "$1" ;;
		esac
	}

	# it's  ->  'it'\''s'. The pieces come between a space and a dot, so neither end is empty.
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

	# csh splits at white space, and expands ! even between quotes.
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

	# Prints the result and ends. sh cannot ask why a write failed, so this names the usual reason.
	finish() {
		write "$1" '\n' 2>&- && exit "$_status"
		# ksh93 would send the unwritten text to the next stream that it writes to.
		write '' >/dev/null
		# util-linux says less if the text outgrew its buffer, and nothing if the stream was closed.
		if [ "${#1}" -ge 4096 ]; then
			write_message "$_command: write error"
		elif (: 9>&1) 2>&-; then
			write_message "$_command: write error: No space left on device"
		else
			exit "$_status"
		fi
		exit 3
	}

	# ---- getopt's own options ----

	# Whether a program would see a variable that is set. bash as sh sets POSIXLY_CORRECT for itself.
	is_in_environment() {
		is_exported "$1" && return
		[ "${BASH_VERSION-}${KSH_VERSION-}" ] && return 1
		# In yash and FreeBSD's sh, POSIXLY_CORRECT=1 getopt does not look exported, so any counts.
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
		# With both of the words that scripts look for
		-V | --version) finish 'getopt (enhanced) from getopt-long 0.5.0, compatible with util-linux' ;;
		-h | --help) finish "${_getopt_help-usage: getopt [-aqQTuU] [-l names] [-n name] [-s shell] -o optstring -- ...}" ;;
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
	_program=$_command _status=0 _has_optstring='' _script_long_options='' _wants_one_dash=''
	_prints_messages=yes _prints_output=yes _is_quoted=yes _quoting='sh' _keeps_unknown=''
	_is_posix='' _is_traditional=''
	[ "${POSIXLY_CORRECT+set}" ] && is_in_environment POSIXLY_CORRECT && _is_posix=yes
	[ "${GETOPT_COMPATIBLE+set}" ] && is_in_environment GETOPT_COMPATIBLE && _is_traditional=yes
	case ${1--} in -*) ;; *) _is_traditional=yes ;; esac

	if [ "$_is_traditional" ]; then
		# getopt optstring parameters, which neither quotes nor knows a prefix
		_optstring=${1-} _is_quoted=''
		_optstring=${_optstring#"${_optstring%%[!+-]*}"}
		[ "$#" = 0 ] || shift
	else
		_letters=ahl:n:o:qQs:TuUV _allows_one_dash='' _expected=anything
		for _word; do
			_long_options=options:,longoptions:,quiet,quiet-output,shell:,test,unquoted,help,alternative,name:,version
			# --unknown shows itself only when spelt out this far, so that --un still means --unquoted.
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
		# As in util-linux, this makes a leading - a letter.
		[ "$_is_posix" ] && _optstring=+${_optstring#+}
	fi

	# ---- The script's options ----

	found_option() {
		case $_option in
		# util-linux cannot tell this option from an error.
		-\?) note_error && return ;;
		# It looks for a letter's colon in the whole optstring, and under +a+: finds the prefix first.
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
		# Under a leading colon, -U keeps no word for a missing argument.
		:*) [ "$_expected" = anything ] || _keeps_unknown='' ;;
		*) [ "$_prints_messages" ] && write_message "$_program: $1" ;;
		esac
		note_error
	}

	# -U keeps the word at fault, once, and perhaps the word after it.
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
	_letters=${_optstring#[+-]} _long_options=$_script_long_options _allows_one_dash=$_wants_one_dash
	_expected=anything _cluster='' _follows_unknown='' _destination=options
	_options='' _options_tail='' _operands='' _operands_tail=''
	if [ "$_quoting" = csh ]; then
		_special_in_csh=$(write \\\'! '\n\t\v\f\r ')
		_newline=$(write '' '\n.')
		_newline=${_newline%.}
	fi

	for _word; do
		# bash 3.2 copies the parameters at each call of a function, and the loop has its own list.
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
)

# In ksh93, only a function of this form is not traced, and sees POSIXLY_CORRECT=1 getopt as exported.
# shellcheck disable=SC3044
case ${KSH_VERSION-} in
Version*) eval "function getopt { ($(typeset -f getopt); getopt \"\$@\"); }" ;;
esac
