# Sourced by the other scripts.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/textsep
python=/usr/bin/python3 # the one with QGIS's bindings
runtime_packages="qgis qgis-providers python3-qgis python3-numpy python3-scipy python3-opencv python3-skimage
    python3-sklearn python3-rasterio python3-pil python3-pip python3-venv qttools5-dev-tools"
drawing_packages="python3-cairo python3-pil python3-fonttools fontconfig fonts-dejavu-core fonts-oldstandard"
export QT_QPA_PLATFORM=offscreen

# Installs those of the named Debian packages that are missing.
install_packages() {
    if ! command -v apt-get >/dev/null || ! grep -qi debian /etc/os-release; then
        echo "This script installs packages on Debian 12 and 13 only. Install your system's equivalents of:" >&2
        echo $* >&2
        echo "and run it again with TEXTSEP_INSTALLED=1." >&2
        [ -n "${TEXTSEP_INSTALLED:-}" ] && return || exit 1
    fi
    local missing=() name sudo=
    for name in $*; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] || missing+=("$name")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt: ${missing[*]}"
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Puts a virtual environment with the named pip packages first on PATH. It sees the system's packages and keeps their numpy.
use_environment() {
    local folder=$cache/$1
    shift
    if [ "$(cat "$folder/packages" 2>/dev/null)" != "$*" ]; then
        echo "Installing with pip into $folder: $*"
        $python -m venv --system-site-packages "$folder"
        "$folder/bin/pip" install -q "$@" "numpy==$($python -c 'import numpy; print(numpy.__version__)')"
        echo "$*" >"$folder/packages"
    fi
    PATH=$folder/bin:$PATH
}

# Makes the checkout importable as `textsep`, whatever its folder is called. $work is removed on exit.
link_package() {
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    ln -s "$root" "$work/textsep"
    export PYTHONPATH=$work
}
