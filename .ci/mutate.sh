# Sourced by the tarifblick script. Runs PIT on a part of the code, with the tests that are about it.

mutate() {
  local part code tests
  maven --quiet -Dquick -Pmutate -DskipTests -Dexec.skip package dependency:build-classpath -Dmdep.outputFile=target/mutate.classpath
  cd "$root"
  for part in "$@"; do
    code=$part.*
    case $part in
      rating) tests=rating.*,catalog.*,wording.ExplanationsTest,cli.WorkedBillsTest,cli.RateCommandTest ;;
      billing) tests=billing.*,corrections.*,selfservice.* ;;
      control) tests=control.CostControlTest,control.FairUseWatchTest,control.PacksTest,control.RefillsTest,outbox.DeliveryTest,sessions.GrantsTest ;;
      payments) code=payments.*,bank.*,arrears.* tests=payments.*,bank.*,arrears.* ;;
      *) fail "mutate knows rating, billing, control and payments." ;;
    esac
    # The plain jar comes last, for Vaadin's production settings.
    "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$root/target/classes:$root/target/test-classes:$(cat target/mutate.classpath):$jar.original" \
      org.pitest.mutationtest.commandline.MutationCoverageReport --reportDir "target/mutants/$part" --sourceDirs src/main/java \
      --mutableCodePaths "$root/target/classes" --targetClasses "at.tarifblick.${code//,/,at.tarifblick.}" --targetTests "at.tarifblick.${tests//,/,at.tarifblick.}" \
      --excludedGroups postgres --threads 2 --mutationUnitSize 150 --timeoutConst "$([ "$part" = rating ] && echo 8000 || echo 90000)" \
      --outputFormats HTML,CSV --jvmArgs -XX:TieredStopAtLevel=1,-XX:+UseSerialGC
  done
}
