# Types into a real interactive shell, and prints what its terminal showed.
#   zsh press-tab.zsh SHELL-COMMAND SET-UP KEYS
zmodload zsh/zpty
zpty shell $1
zpty -w shell "PS1=; stty cols 200; $2; echo RE''ADY"
zpty -r shell shown '*READY*'
zpty -w -n shell "$3"$'\necho DO\'\'NE\n'
zpty -r shell shown '*DONE*'
zpty -d shell
print -r -- $shown
