# Types each line into a real interactive shell, and prints what its terminal showed.
#   zsh press-tab.zsh SHELL-COMMAND SET-UP LINE...
zmodload zsh/zpty
zpty shell $1
zpty -w shell "PS1=; stty cols 300; $2; echo RE''ADY"
zpty -r shell shown '*READY*'
for line in "${@:3}"; do
  zpty -w -n shell "$line"$'\necho DO\'\'NE\n'
  zpty -r shell shown '*DONE*'
  print -r -- $shown
done
zpty -d shell
