# Sourced: `use_rust 1.88` puts that version first on the PATH, from conda-forge or else from rustup.
use_rust() {
    local version=$1 folder=${XDG_CACHE_HOME:-$HOME/.cache}/monk/rust-$1
    if [[ $(rustc --version) == "rustc $version."* ]]; then
        return
    elif command -v micromamba >/dev/null; then
        [[ -x $folder/bin/cargo ]] || micromamba create --yes --quiet --prefix "$folder" --channel conda-forge "rust=$version"
        export PATH=$folder/bin:$PATH
    else
        rustup toolchain install --no-self-update "$version"
        export RUSTUP_TOOLCHAIN=$version
    fi
    [[ $(rustc --version) == "rustc $version."* ]]
}
