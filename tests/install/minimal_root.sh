#!/usr/bin/env bash
# Proves in two minimal Debian roots that the package, and the README's commands on a clone, need nothing else.
# As root, after ./run package:  tests/install/minimal_root.sh WORK_FOLDER [package|clone]
# It needs debootstrap, and takes its mirror from MIRROR and its release from SUITE, such as trixie, if they are set.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(realpath -m "${1:?name a folder to work in}")
only=${2-}
suite=${SUITE:-$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)}

# Chromium needs /proc. In a namespace of its own, the mount ends with the command.
inside() { env -i PATH=/usr/sbin:/usr/bin HOME=/root DEBIAN_FRONTEND=noninteractive ${DISPLAY:+DISPLAY=$DISPLAY} \
    unshare --mount-proc="$1/proc" chroot "$1" bash -euo pipefail -c "$2"; }

fresh_root() {
    [[ -d $work/base ]] || debootstrap --variant=minbase "$suite" "$work/base" ${MIRROR:+"$MIRROR"}
    cp -a "$work/base" "$1"
}

# With a DISPLAY the window must also stay up; the X server's abstract socket is reachable from any root.
# shellcheck disable=SC2016 # it is expanded inside the root
main_job='cd /tmp
    invmass eval --lesson z-to-muons | grep 91.1879
    for ending in png pdf svg csv; do invmass plot -o figure.$ending && test -s figure.$ending; done
    invmass events --simulate phi -o peak.png
    if [[ -n ${DISPLAY-} ]]; then timeout 8 invmass || test $? = 124; fi'

mkdir -p "$work"
if [[ $only != clone ]]; then
    root=$(mktemp -du "$work/package-XXXX")
    fresh_root "$root"
    cp "$checkout"/build/invmass_*.deb "$root/tmp"
    inside "$root" 'apt-get update -qq && apt-get install -y -qq --no-install-recommends /tmp/invmass_*.deb'
    inside "$root" "$main_job"
    echo "The package works in $root."
fi
if [[ $only != package ]]; then
    root=$(mktemp -du "$work/clone-XXXX")
    fresh_root "$root"
    git clone -q "file://$checkout" "$root/src"
    inside "$root" 'cd /src && ./run --version && cmake --install build'
    inside "$root" "PATH=/usr/local/bin:\$PATH; mv /src /gone; $main_job; mv /gone /src"
    inside "$root" 'cd /src && ./run test && ./run package && apt-get install -y -qq ./build/invmass_*.deb'
    inside "$root" "$main_job"
    echo "The clone works in $root."
fi
