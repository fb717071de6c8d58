# Sourced by the tarifblick script. Runs Jazzer on each reader that the class Reader names, two at a time.

fuzz() {
  local seconds=${1:-180} readers=("${@:2}") classes
  maven --quiet -Dquick -Dvaadin.skip -Pfuzz test-compile dependency:build-classpath -Dmdep.outputFile=target/fuzz.classpath
  cd "$root"
  classes=target/classes:target/test-classes:$(cat target/fuzz.classpath)
  "$JAVA_HOME/bin/java" -cp "$classes" at.tarifblick.fuzz.Fuzzing target/fuzz
  [ ${#readers[@]} -gt 0 ] || read -r -a readers <<<"$(cd target/fuzz && echo */)"
  export classes seconds
  export -f fuzz_one
  printf '%s\n' "${readers[@]%/}" | xargs -P 2 -n 1 bash -c 'fuzz_one "$0"'
}

# An input that takes over 10 seconds or 512 MB is a finding too.
fuzz_one() {
  local status=0
  "$JAVA_HOME/bin/java" -Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+EnableDynamicAgentLoading -Dreader="$1" -cp "$classes" com.code_intelligence.jazzer.Jazzer \
    --target_class=at.tarifblick.fuzz.Fuzzing --instrumentation_includes='at.tarifblick.**' --keep_going=20 --reproducer_path=target/fuzz \
    --custom_hook_includes=none -max_total_time="$seconds" -timeout=10 -max_len=16384 -print_final_stats=1 \
    -artifact_prefix="target/fuzz/$1-" "target/fuzz/$1" >"target/fuzz/$1.log" 2>&1 || status=1
  echo "$1: $(sed -n 's/^stat::number_of_executed_units: *//p' "target/fuzz/$1.log" | tail -n 1) inputs, $(grep -c '^== Java Exception\|^ALARM' "target/fuzz/$1.log") findings"
  return $status
}
