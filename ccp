#!/bin/sh
# Runs the ccp command, and builds it first when the sources have changed. See docs/command.md.
set -eu
unset CDPATH

say() { printf 'ccp: %s\n' "$1" >&2; }
fail() { say "$1"; exit 3; }

self=$0
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname "$self")/$link ;;
  esac
done
root=$(cd -P "$(dirname "$self")" && pwd)

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] ||
  fail "Java was not found. Install a JDK, version 17 or later, or correct JAVA_HOME."

# Under an ASCII or a broken locale, Java garbles other letters in arguments and file names.
case $(locale charmap 2>&1) in
  UTF-8 | ISO-8859* | EUC* | GB* | BIG5* | KOI8*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

sources() {
  echo pom.xml .mvn ./*/pom.xml dsl-grammar/src/main runtime/src/main processor/src/main cli/src/main
}
digest() { cksum | tr ' ' -; }

# A build lives in a folder named after the content of its sources, and never changes once it is there.
builds=$root/target/ccp
[ -w "$root" ] || builds=${CHANCERY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/chancery}/builds
# shellcheck disable=SC2046
build=$builds/$(cd "$root" && find $(sources) -type f -exec cksum {} + | LC_ALL=C sort | digest)
# The archive of loaded classes, which shortens the start-up, fits one JVM and one place of the jars.
archive=$build/$({ ls -iL "$java"; echo "$build"; } | digest).jsa

# The raised thresholds keep the optimising compiler off javac's code; the solver's loops still reach it.
run() {
  option=$1
  shift
  set -f
  # shellcheck disable=SC2086
  exec "$java" "$option" -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=60 \
    -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000 \
    --enable-native-access=ALL-UNNAMED -Dchancery.terminal="$terminal" -Djna.platform.library.path= \
    ${CCP_JAVA_OPTS:-} -cp "$build/lib/*${CCP_CLASSPATH:+:$CCP_CLASSPATH}" dev.chancery.cli.internal.Main "$@"
}

# The lock is a link to its owner's process id. It only saves work: each result appears by an atomic rename.
lock() {
  until ln -s "$$" "$builds/.lock" 2>/dev/null; do
    [ -w "$builds" ] || fail "Cannot write to $builds. Check its permissions."
    if kill -0 "$(readlink "$builds/.lock")" 2>/dev/null; then sleep 1; else rm -f "$builds/.lock"; fi
  done
}

# Builds a copy of the sources, so that neither this nor `mvn verify` sees the other's classes.
compile() {
  command -v mvn >/dev/null || fail "Maven was not found. Install Maven 3.8 or later."
  say "building (on first use, and after a change to the sources)..."
  # shellcheck disable=SC2046
  (cd "$root" && tar cf - $(sources)) | (cd "$work" && tar xf -)
  chmod -R u+w "$work"
  if ! (cd "$work" && mvn -B -q -Dquick -Dmaven.test.skip -pl cli -am package) </dev/null >"$work/log" 2>&1; then
    cat "$work/log" >&2
    fail "The build failed. It needs a JDK of version 17 or later, and on first use a network."
  fi
  mv "$work"/cli/target/chancery-cli-*.jar "$work/cli/target/lib"
  # The two latest builds stay, for commands that are still running.
  # shellcheck disable=SC2012
  ls -t "$builds" | tail -n +3 | while read -r old; do rm -rf "${builds:?}/$old"; done
  mkdir -p "$build"
  mv "$work/cli/target/lib" "$build/"
}

record_classes() {
  (
    export CHANCERY_CACHE="$work/cache"
    CCP_CLASSPATH='' CCP_JAVA_OPTS=''
    cd "$root/cli/src/main/ccp"
    run -XX:DumpLoadedClassList="$work/classes" solve warm-up.ccp warm-up.json --time-limit 60 --json
  ) </dev/null >/dev/null 2>&1 || true
  "$java" -Xshare:dump -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -XX:SharedClassListFile="$work/classes" \
    -XX:SharedArchiveFile="$work/classes.jsa" -cp "$build/lib/*" >/dev/null 2>&1 || rm -f "$work/classes.jsa"
  # An empty file stands for a JVM that cannot write an archive.
  touch "$work/classes.jsa" 2>/dev/null || true
  mv -f "$work/classes.jsa" "$archive"
}

terminal=false
if [ ! -f "$archive" ]; then
  mkdir -p "$builds" 2>/dev/null || fail "Cannot create $builds. Set CHANCERY_CACHE to a writable folder."
  lock
  work=$builds/.work$$
  trap 'rm -rf "$work" "$builds/.lock"' EXIT
  trap 'exit 130' INT TERM HUP
  mkdir -p "$work"
  [ -d "$build/lib" ] || compile
  [ -f "$archive" ] || record_classes
  rm -rf "$work" "$builds/.lock"
  trap - EXIT INT TERM HUP
fi

[ -t 2 ] && terminal=true
if [ -s "$archive" ]; then
  run -XX:SharedArchiveFile="$archive" "$@"
fi
run -Xshare:auto "$@"
