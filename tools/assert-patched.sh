# Fails unless every num-bigint that the package in this folder builds is a shim.
assert_patched() {
  local used
  used=$(cargo tree --quiet --prefix none "$@" | grep '^num-bigint ' | sort -u)
  echo "$used"
  ! grep -qv '^num-bigint v0\.[45]\.99 ' <<<"$used"
}
