# shellcheck shell=sh
# Sourced by the two commands: builds the benchmarks where needed, and runs one main class.

# Usage: launch ROOT CLASS ARGUMENTS...
launch() {
  root=$(CDPATH='' cd -- "$1" && pwd) || exit 1
  shift
  libraries=$root/benchmarks/target/classpath
  if [ ! -e "$libraries" ] || [ -n "$(cd "$root" && find . -name target -prune -o -name .venv -prune -o \
    \( -name pom.xml -o -path '*/src/main/*' \) -newer "$libraries" -print | head -n 1)" ]; then
    echo "Building the benchmarks." >&2
    (cd "$root" && mvn -B -q package -Dmaven.test.skip -Dquick -pl benchmarks -am) </dev/null >&2 || exit 1
  fi
  path="$root/benchmarks/target/classes:$(cat "$libraries"):$root/plugins/*"
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED \
    "-Dhubwright.root=$root" -cp "$path${HUBWRIGHT_CLASSPATH:+:$HUBWRIGHT_CLASSPATH}" "$@"
}
