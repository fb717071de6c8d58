# Sourced by the tarifblick script. Runs PIT on a part of the code, with the tests that are about it.

mutate() {
  local part code tests patience path
  maven --quiet -Dquick -Pmutate -DskipTests -Dexec.skip package dependency:build-classpath -Dmdep.outputFile=target/mutate.classpath
  cd "$root"
  # The plain jar comes last, for Vaadin's production settings.
  path=$root/target/classes:$root/target/test-classes:$(cat target/mutate.classpath):$jar.original
  for part in "$@"; do
    # A test that takes `patience` ms longer than usual counts as hanging, so that must be more than a portal needs to start.
    code=$part.* patience=45000
    case $part in
      rating) tests=rating.*,catalog.*,wording.ExplanationsTest,cli.WorkedBillsTest,cli.RateCommandTest patience=8000 ;;
      billing) tests=billing.*,selfservice.UnaskedTest ;;
      control) tests=control.*,outbox.GivingUpTest ;;
      payments) code=payments.*,bank.*,arrears.* tests=payments.*,bank.*,arrears.* ;;
      *) fail "mutate knows rating, billing, control and payments." ;;
    esac
    "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$path" \
      org.pitest.mutationtest.commandline.MutationCoverageReport --reportDir "target/mutants/$part" --sourceDirs src/main/java \
      --mutableCodePaths "$root/target/classes" --targetClasses "at.tarifblick.${code//,/,at.tarifblick.}" --targetTests "at.tarifblick.${tests//,/,at.tarifblick.}" \
      --excludedGroups postgres,slow --threads 2 --timeoutConst "$patience" \
      --outputFormats HTML,CSV --jvmArgs -XX:TieredStopAtLevel=1,-XX:+UseSerialGC,-Xms1g,-XX:MetaspaceSize=300m,-Djqwik.shrinking.default=OFF
  done
}
