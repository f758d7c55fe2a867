# The Rust project's own compiler as conda-forge packages it, in a cache folder. For `source`.
#
# It compiles in three fifths of the time of Debian's, and has more standard libraries ready built.

conda_root=${XDG_CACHE_HOME:-$HOME/.cache}/limbwise-cross/conda
# Not every version has all of these libraries.
conda_version=1.93.1
conda_targets=({x86_64,aarch64}-{unknown-linux-gnu,apple-darwin} x86_64-pc-windows-msvc wasm32-unknown-unknown)

# Fails if micromamba is missing, or cannot fetch the packages.
use_conda_rust() {
  local prefix=$conda_root/$conda_version packages=(rust rust-src "${conda_targets[@]/#/rust-std-}")
  if [[ ! -f $prefix/ready ]]; then
    command -v micromamba >/dev/null || return 1
    micromamba create --quiet --yes --no-deps --override-channels --channel conda-forge \
      --root-prefix "$conda_root" --prefix "$prefix" "${packages[@]/%/=$conda_version}" >&2 || return 1
    touch "$prefix/ready"
  fi
  export RUSTC=$prefix/bin/rustc RUSTDOC=$prefix/bin/rustdoc
}
