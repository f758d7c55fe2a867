# Prints the folder that holds the unpacked source of the published crate NAME at VERSION.
crate_source() {
  # Outside any package, so that cargo asks the registry.
  (cd / && cargo info --quiet "$1@$2" >/dev/null)
  local folders=("${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$1-$2"{,+*})
  for folder in "${folders[@]}"; do [[ -d $folder ]] && echo "$folder" && return; done
  echo "cannot find the source of $1 $2" >&2
  return 1
}
