# shellcheck shell=sh
# Runs its arguments as a command that cannot outlive the parent, which holds standard input.
# A line there interrupts the command. The end of the input means that the parent has died.
trap '' INT
exec 3<&0
"$@" </dev/null 3<&- &
solver=$!
(
  while read -r _; do kill -INT "$solver"; done
  rm -f model.* cplex.log clone*.log
  rmdir "$PWD"
  kill -KILL "$solver"
) <&3 >/dev/null 2>&1 &
watcher=$!
wait "$solver"
status=$?
kill "$watcher" 2>/dev/null
exit "$status"
