#!/usr/bin/env bash
# Cross-builds for Windows what the program links, from Debian's source packages:  libraries.sh CACHE_FOLDER
# It leaves the libraries in prefix/ and their sources in source/, and does nothing that is already done.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
cache=${1:?name a folder to build in}
prefix=$cache/prefix

# Debian's source lacks the headers that tabletevent needs. The rest is left out to save time and size.
# direct2d itself must stay: Qt 6.4 builds its DirectWrite fonts only with it.
unused_features=(sql network dbus xml vulkan pkg_config system_zlib jpeg ico tabletevent graphicsview mdiarea
    calendarwidget datetimeedit dial lcdnumber wizard fontdialog fontcombobox columnview datawidgetmapper
    printpreviewwidget splashscreen textodfwriter textmarkdownreader textmarkdownwriter undoview toolbox direct2d1_1
    style_windowsvista itemmodeltester)

# The cross build runs this system's moc and rcc, so it must be of the same Qt.
forget_other_recipes() {
    local recipe
    recipe="$(dpkg-query -W -f '${source:Upstream-Version}' qt6-base-dev-tools) ${unused_features[*]}"
    grep -qsxF "$recipe" "$cache/recipe" || rm -rf "${cache:?}"/{apt,source,qt-build,prefix}
    mkdir -p "$cache" && echo "$recipe" >"$cache/recipe"
}

# With package lists of its own, so that the system's apt set-up stays as it is. Qt's translations are built in
# as Debian compiled them, and their source is fetched only to be shipped.
fetch_sources() {
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$cache/apt/sources.list" -o Dir::Etc::SourceParts=-
        -o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt")
    rm -rf "$cache/download" && mkdir -p "$cache/apt/lists/partial" "$cache/download"
    # shellcheck disable=SC2016 # apt expands these
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Identifier: Packages' \
        'Component: main' | grep -v -e '-backports ' | sort -u >"$cache/apt/sources.list" || {
        echo "run: apt knows no Debian archive to take Qt's source from; on Debian, run apt-get update first" >&2
        exit 1
    }
    "${apt[@]}" update
    (cd "$cache/download" && "${apt[@]}" source qt6-base qcustomplot giflib muparser \
        "qt6-translations=$(dpkg-query -W -f '${source:Version}' qt6-translations-l10n)")
    rm -rf "$cache/source" && mv "$cache/download" "$cache/source"
}

build_qt() {
    local off=("${unused_features[@]/#/-DFEATURE_}")
    echo "run: building Qt for Windows in $cache; this is done once, and takes half an hour on two cores" >&2
    [[ -e $cache/qt-build/build.ninja ]] || cmake -S "$cache"/source/qt6-base-*/ -B "$cache/qt-build" -G Ninja \
        --toolchain "$here/toolchain.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" \
        -DQT_HOST_PATH=/usr -DQT_HOST_PATH_CMAKE_DIR="/usr/lib/$(gcc -dumpmachine)/cmake" \
        -DBUILD_SHARED_LIBS=OFF -DCMAKE_BUILD_TYPE=Release -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" -DQT_BUILD_EXAMPLES=OFF \
        -DQT_BUILD_TESTS=OFF -DINPUT_opengl=no "${off[@]/%/=OFF}"
    cmake --build "$cache/qt-build"
    cmake --install "$cache/qt-build" >/dev/null
    touch "$prefix/has-qt"
    rm -rf "$cache/qt-build"
}

build_giflib() (
    cd "$cache"/source/giflib-*/
    make -s libgif.a CC=x86_64-w64-mingw32-gcc-posix AR=x86_64-w64-mingw32-ar
    # Debian's quantiser is in the library, but not in every version's Makefile.
    x86_64-w64-mingw32-gcc-posix -O2 -c quantize.c
    x86_64-w64-mingw32-ar rs libgif.a quantize.o
    cp gif_lib.h "$prefix/include"
    cp libgif.a "$prefix/lib"
)

build_muparser() {
    cmake -S "$cache"/source/muparser-*/ -B "$cache/muparser-build" -G Ninja --toolchain "$here/toolchain.cmake" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_BUILD_TYPE=Release \
        -DBUILD_SHARED_LIBS=OFF -DENABLE_OPENMP=OFF -DENABLE_SAMPLES=OFF -DBUILD_TESTING=OFF \
        -DCMAKE_CXX_FLAGS=-fno-ipa-ra # as in our CMakeLists.txt; Qt's -O1 has it off already
    cmake --build "$cache/muparser-build"
    cmake --install "$cache/muparser-build" >/dev/null
    touch "$prefix/has-muparser"
    rm -rf "$cache/muparser-build"
}

# lend_headers FOLDER PACKAGE TARGET. The system's own CMake package would put all of /usr/include, with Linux's
# C library, before the headers for Windows.
lend_headers() {
    local config=$prefix/lib/cmake/$2/$2Config
    [[ -e ${config}Version.cmake ]] && return
    mkdir -p "${config%/*}"
    ln -sfn "/usr/include/$1" "$prefix/include/$1"
    printf '%s\n' "add_library($3 INTERFACE IMPORTED)" \
        "target_include_directories($3 INTERFACE \"$prefix/include\")" >"$config.cmake"
    echo 'set(PACKAGE_VERSION_COMPATIBLE TRUE)' >"${config}Version.cmake"
}

forget_other_recipes
compgen -G "$cache/source/qt6-translations-*/" >/dev/null || fetch_sources
[[ -e $prefix/has-qt ]] || build_qt
[[ -e $prefix/lib/libgif.a ]] || build_giflib
[[ -e $prefix/has-muparser ]] || build_muparser
lend_headers fast_float FastFloat FastFloat::fast_float
lend_headers boost Boost Boost::headers
