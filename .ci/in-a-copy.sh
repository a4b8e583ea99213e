# Sourced: goes to a copy of the sources in $work/copy, and removes $work when the script ends.
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/copy"
tar -C "$root" --exclude={target,.git,node_modules} -c . | tar -C "$work/copy" --no-same-owner -x
cd "$work/copy"
