# Sourced by the other scripts, from the root of the checkout.

fail() {
    echo "labcal: $*" >&2
    exit 1
}

# system_package WHAT "DEBIAN PACKAGES" "FEDORA PACKAGES" "HOMEBREW PACKAGES": installs it where that needs no
# password, and otherwise names the command.
system_package() {
    local as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo -n)
    if command -v apt-get >/dev/null && ${as_root[@]+"${as_root[@]}"} true 2>/dev/null; then
        echo "Installing $1 ($2)…" >&2
        ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2
        # shellcheck disable=SC2086
        ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $2 >/dev/null && return
    fi
    fail "$1 is missing. Install it, then run this again.
  Debian, Ubuntu: sudo apt-get install $2
  Fedora:         sudo dnf install $3
  macOS:          brew install $4"
}

find_python() {
    local candidate
    for candidate in "${PYTHON:-python3}" python3.14 python3.13 python3.12 python3.11; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    fail "Python 3.11 or later is missing."
}

# python_environment REQUIREMENTS [FOLDER]: makes the folder hold the pinned packages and this checkout, and puts it on the PATH.
python_environment() {
    local python stamp wanted folder=${2:-.venv}
    python=$(find_python)
    stamp="$folder/installed-$(basename "$1")"
    wanted=$({ pwd; cat pyproject.toml requirements/*.txt "$1"; } | cksum)
    if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
        echo "Installing the Python packages into $folder…" >&2
        "$python" -c 'import ensurepip' 2>/dev/null || system_package "Python's venv module" python3-venv python3 python
        "$python" -m venv "$folder"
        "$folder/bin/python" -m pip install --quiet --disable-pip-version-check --requirement "$1" >&2
        "$folder/bin/python" -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable . >&2
        echo "$wanted" >"$stamp"
    fi
    export PATH="$PWD/$folder/bin:$PATH"
    python -c 'import weasyprint' >/dev/null 2>&1 ||
        system_package Pango "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core" pango pango
}
