#!/bin/sh
# Measures a study's runs per second on one and two threads. With SPARK_HOME set and the Spark jar built, it also
# measures a standalone cluster of two one-core workers on 127.0.0.1. See docs/studies.md.
set -eu
export LC_ALL=C.UTF-8
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
daemons=
# shellcheck disable=SC2086
trap 'kill $daemons 2>/dev/null || :; wait; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# The example's day, and the same day 30 times over.
mkdir "$work/day" "$work/month"
cp "$root/examples/trigeneration.yaml" "$root/examples/trigeneration.csv" "$work/day"
cp "$root/examples/trigeneration.yaml" "$work/month"
awk 'NR == 1 { print; next } { rows = rows $0 "\n" } END { for (day = 0; day < 30; day++) printf "%s", rows }' \
  "$root/examples/trigeneration.csv" >"$work/month/trigeneration.csv"

# seconds CASE RUNS COMMAND...: the time from the first run's start to the last run's end.
seconds() {
  folder=$work/$1
  sed "s/runs: .*/runs: $2/; s/case: .*/case: trigeneration.yaml/" "$root/examples/studies/sample.yaml" >"$folder/study.yaml"
  shift 2
  "$@" "$folder/study.yaml" --out "$folder/out" --restart >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }
  sed -n 's/^solved .* runs in \(.*\) s$/\1/p' "$work/log"
}

rate() {
  took=$(seconds "$@")
  awk -v runs="$2" -v took="$took" 'BEGIN { printf " %.1f |", runs / took }'
}

echo "| Runs per second | 1 thread | 2 threads | 2 threads, no warm starts |"
for size in day:2000 month:200; do
  printf '| %s, %s runs |' "${size%:*}" "${size#*:}"
  for flags in "--threads 1" "--threads 2" "--threads 2 --strategy direct"; do
    # shellcheck disable=SC2086
    rate "${size%:*}" "${size#*:}" "$root/hubwright" study $flags
  done
  echo
done

jar=$root/spark/target/hubwright-spark.jar
if [ -z "${SPARK_HOME:-}" ] || [ ! -e "$jar" ]; then
  echo "Spark is left out: set SPARK_HOME, and run mvn -Pspark -DskipTests package" >&2
  exit 0
fi

export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_CONF_DIR="$work" SPARK_LOCAL_DIRS="$work"
cat >"$work/spark-defaults.conf" <<'END'
spark.ui.enabled false
spark.ui.killEnabled false
spark.master.rest.enabled false
spark.log.level WARN
spark.cores.max 2
spark.scheduler.minRegisteredResourcesRatio 1
spark.driver.extraJavaOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1
spark.executor.extraJavaOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1
END

# daemon NAME CLASS AWAITED-TEXT ARGUMENTS...
daemon() {
  log=$work/$1.log class=org.apache.spark.deploy.$2 awaited=$3
  shift 3
  "$SPARK_HOME/bin/spark-class" "$class" --host 127.0.0.1 --webui-port 0 "$@" >"$log" 2>&1 &
  daemons="$daemons $!"
  until grep -qs "$awaited" "$log"; do
    kill -0 $! || { cat "$log" >&2; exit 1; }
    sleep 1
  done
}

daemon master master.Master ALIVE --port 0
url=$(grep -o 'spark://127.0.0.1:[0-9]*' "$work/master.log" | head -n 1)
for name in first second; do
  daemon "$name" worker.Worker "Successfully registered" --cores 1 --memory 1g --work-dir "$work/$name" "$url"
done

# Two sizes tell the cost of a further run from that of starting.
threads_few=$(seconds day 200 "$root/hubwright" study --threads 2)
threads_many=$(seconds day 4200 "$root/hubwright" study --threads 2)
spark_few=$(seconds day 200 "$SPARK_HOME/bin/spark-submit" --master "$url" "$jar")
spark_many=$(seconds day 4200 "$SPARK_HOME/bin/spark-submit" --master "$url" "$jar")
awk -v a="$threads_few" -v b="$threads_many" -v c="$spark_few" -v d="$spark_many" 'BEGIN {
  each = ((d - c) - (b - a)) / 4000
  printf "Spark on two cores adds %.1f ms to each run, and %.1f s to start\n", 1000 * each, c - a - 200 * each
}'
