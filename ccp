#!/bin/sh
# Runs the ccp command, and builds it first when the sources have changed. See docs/command.md.
set -eu
unset CDPATH

self=$0
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname "$self")/$link ;;
  esac
done
root=$(cd -P "$(dirname "$self")" && pwd)

# shellcheck source=cli/src/main/sh/launch.sh
. "$root/cli/src/main/sh/launch.sh"

# Every module counts, so a new one needs no entry here. Naming one that the command does not use spares rebuilds.
sources() {
  echo pom.xml .mvn ./*/pom.xml
  for folder in ./*/src/main; do
    case $folder in
      ./examples/* | ./benchmarks/* | ./fuzz/* | ./spark/*) ;;
      *) echo "$folder" ;;
    esac
  done
}

# A build lives in a folder named after the content of its sources, and never changes once it is there.
builds=$root/target/ccp
[ -w "$root" ] || builds=$cache/builds
# shellcheck disable=SC2046
build=$builds/$(cd "$root" && find $(sources) -type f -exec cksum {} + | LC_ALL=C sort | digest)
lib=$build/lib
archive=$build/$(archive_name).jsa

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
  if ! (cd "$work" && mvn -B -q -Dquick -DskipTests -Dmaven.test.skip -pl cli -am package) </dev/null >"$work/log" 2>&1; then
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

if [ ! -f "$archive" ]; then
  mkdir -p "$builds" 2>/dev/null || fail "Cannot create $builds. Set CHANCERY_CACHE to a writable folder."
  lock
  work=$builds/.work$$
  trap 'rm -rf "$work" "$builds/.lock"' EXIT
  trap 'exit 130' INT TERM HUP
  mkdir -p "$work"
  [ -d "$lib" ] || compile
  [ -f "$archive" ] || record_classes "$root/cli/src/main/ccp"
  rm -rf "$work" "$builds/.lock"
  trap - EXIT INT TERM HUP
fi

launch "$@"
