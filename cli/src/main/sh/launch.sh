# shellcheck shell=sh disable=SC2034,SC2154
# What the launchers of the source tree and of the distribution share. They set $lib, the folder of the jars;
# $archive, the file of recorded classes; and, before record_classes, $work, an empty folder beside that file.

say() { printf 'ccp: %s\n' "$1" >&2; }
fail() { say "$1"; exit 3; }

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] ||
  fail "Java was not found. Install a JDK, version 17 or later, or correct JAVA_HOME."

# Under an ASCII or a broken locale, Java garbles other letters in arguments and file names.
case $(locale charmap 2>&1) in
  UTF-8 | ISO-8859* | EUC* | GB* | BIG5* | KOI8*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

cache=${CHANCERY_CACHE:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/chancery}
terminal=false

# Where Linux gives huge pages on request, they spare a short run most of its page faults.
pages=
if { read -r mode </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null; then
  case $mode in *'[madvise]'*) pages='-XX:+UseTransparentHugePages -XX:+DisplayVMOutputToStderr' ;; esac
fi

digest() { cksum | tr ' ' -; }

# The archive of loaded classes, which shortens the start-up, fits one JVM and one place of the jars.
archive_name() { { ls -iL "$java"; echo "$lib" "$@"; } | digest; }

# The raised thresholds keep the JIT off code that runs only at start-up; the solver's loops still reach it.
run() {
  option=$1
  shift
  set -f
  # shellcheck disable=SC2086
  exec "$java" "$option" -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=60 \
    -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=6000 \
    -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000 \
    $pages --enable-native-access=ALL-UNNAMED -Dchancery.terminal="$terminal" -Djna.platform.library.path= \
    ${CCP_JAVA_OPTS:-} -cp "$lib/*${CCP_CLASSPATH:+:$CCP_CLASSPATH}" dev.chancery.cli.internal.Main "$@"
}

# Solves a model of the folder $1, and lists the classes that this loads in $work/$2.list.
list_classes() (
  export CHANCERY_CACHE="$work/cache"
  CCP_CLASSPATH='' CCP_JAVA_OPTS=''
  cd "$1"
  list=$work/$2.list
  shift 2
  run -XX:DumpLoadedClassList="$list" solve "$@" --time-limit 60
) </dev/null >/dev/null 2>&1

# Archives the classes of javac, box search, both kinds of data and of output, the cache of models and SCIP's search.
record_classes() {
  list_classes "$1" box warm-up.ccp warm-up.json || true
  list_classes "$1" scip warm-up.ccp warm-up-items.csv warm-up-demand.csv size=warm-up-size.csv \
    --set 'Sites=["north","south"]' --json --method tightened || true
  # The numbers in one list mean nothing in the other, and only classes of other loaders need them.
  cat "$work"/*.list 2>/dev/null | awk '!/ source: / { sub(/ id: [0-9]+$/, ""); if (!seen[$0]++) print }' >"$work/classes"
  "$java" -Xshare:dump -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -XX:SharedClassListFile="$work/classes" \
    -XX:SharedArchiveFile="$work/classes.jsa" -cp "$lib/*" >/dev/null 2>&1 || rm -f "$work/classes.jsa"
  # An empty file stands for a JVM that cannot write an archive.
  touch "$work/classes.jsa" 2>/dev/null || true
  mv -f "$work/classes.jsa" "$archive"
}

launch() {
  [ -t 2 ] && terminal=true
  if [ -s "$archive" ]; then
    run -XX:SharedArchiveFile="$archive" "$@"
  fi
  run -Xshare:auto "$@"
}
