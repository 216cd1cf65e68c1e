#!/usr/bin/env bash
# Makes the zip and the installer from a finished cross build:  package.sh BUILD_FOLDER CACHE_FOLDER OUTPUT_FOLDER
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$1 cache=$2 output=$3
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
name=invmass-$version-windows-x64
files=$build/package/$name

# Everything is linked or built into the program, so each one's notice must go with it.
add_licences() {
    local folder=$files/licences package
    mkdir "$folder"
    cp "$cache"/source/qt6-base-*/debian/copyright "$folder/qt6-base.txt"
    cp "$cache"/source/qcustomplot-*/debian/copyright "$folder/qcustomplot.txt"
    cp "$cache"/source/giflib-*/COPYING "$folder/giflib.txt"
    cp "$cache"/source/muparser-*/debian/copyright "$folder/muparser.txt"
    # libboost-dev only points at the package that has the headers and their licence.
    local boost
    boost=$(dpkg-query -S /usr/include/boost/version.hpp | cut -d: -f1)
    for package in "$boost" libeigen3-dev libfast-float-dev fonts-liberation2 fonts-dejavu-core \
        qt6-translations-l10n mingw-w64-common gcc-mingw-w64-base nsis; do
        cp "/usr/share/doc/$package/copyright" "$folder/$package.txt"
    done
    for package in LGPL-3 MPL-2.0 Apache-2.0; do
        cp "/usr/share/common-licenses/$package" "$folder/$package.txt"
    done
    {
        echo "The program contains these source packages of Debian:"
        find "$cache/source" -maxdepth 1 -name '*.dsc' -printf '%f\n' | sed 's/\.dsc$//; s/_/ /' | sort
        dpkg-query -W -f '${source:Package} ${source:Version}\n' "$boost" libeigen3-dev libfast-float-dev \
            fonts-liberation2 fonts-dejavu-core mingw-w64-common gcc-mingw-w64-base
    } >"$folder/versions.txt"
}

# The GPL asks that whoever gets the program gets its source too, with that of all that is linked into it.
add_source() {
    local folder=$files/source
    mkdir "$folder"
    tar -C "$here/../.." --exclude=./build --exclude=./.git --owner=0 --group=0 --transform "s,^\.,invmass-$version," \
        -caf "$folder/invmass-$version.tar.xz" .
    find "$cache/source" -maxdepth 1 -type f -exec cp -t "$folder" {} +
    # Of the libraries that are only headers, those that the build read.
    ninja -C "$build" -t deps | grep -oE '(eigen3|boost|fast_float)/[^ ]+' | xargs realpath -sm --relative-to=. |
        sort -u | tar -C /usr/include --ignore-failed-read -caf "$folder/headers.tar.xz" -T -
}

# The uninstaller names each file, since the user may keep scenes in the same folder.
list_removals() (
    cd "$files"
    # shellcheck disable=SC2016 # NSIS expands it
    find . -mindepth 1 -depth \( -type d -printf 'RMDir' -o -printf 'Delete' \) -printf ' "$INSTDIR/%P"\n' | tr / '\134'
)

rm -rf "$build/package" "$output/$name.zip"
cmake --install "$build" --prefix "$files" --strip
add_licences
add_source
(cd "$build/package" && zip -qr9 "$output/$name.zip" "$name")
list_removals >"$build/package/removals.nsh"
makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$version" -DFILES="$files" -DREMOVALS="$build/package/removals.nsh" \
    -DOUTPUT="$output/invmass-$version-setup.exe" "$here/installer.nsi"
