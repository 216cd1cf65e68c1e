cmake_minimum_required(VERSION 3.22)
project(InvariantMassExplorer VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Explore the invariant mass of particles and its massless approximation")

option(INVMASS_TESTS "Build the tests" OFF)
option(INVMASS_BENCHMARKS "Build the benchmarks (needs CLHEP)" OFF)
option(INVMASS_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(INVMASS_WERROR "Treat warnings as errors" OFF)
option(INVMASS_DEBIAN "Install as Debian's policy asks, and set up CPack" OFF)
set(INVMASS_QCUSTOMPLOT_DIR "" CACHE PATH "Folder with qcustomplot.h and qcustomplot.cpp, where no package has them")
set(INVMASS_FONTS "" CACHE STRING "Font files to build in, where the system may lack Liberation and DejaVu")
set(INVMASS_QT_TRANSLATIONS_DIR "" CACHE PATH "Folder with qtbase_*.qm, to build them in")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Most of the build's time goes on Qt's and Eigen's headers, which this reads once for many files.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile files in batches")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 48 CACHE STRING "Files in a batch")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

find_package(Eigen3 REQUIRED NO_MODULE)
find_package(GIF 5.1 REQUIRED)
find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Concurrent)

add_library(invmass_options INTERFACE)
# Looking for warnings takes a tenth of the compiler's time, which a user's build is spared.
if(MSVC)
    target_compile_options(invmass_options INTERFACE /utf-8 "$<$<BOOL:${INVMASS_WERROR}>:/W4;/WX>")
else()
    # Fused multiply-adds would make the last digit depend on the processor.
    target_compile_options(invmass_options INTERFACE -ffp-contract=off -fno-math-errno
        "$<$<BOOL:${INVMASS_WERROR}>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wno-missing-field-initializers;-Werror>")
endif()

# For code that spends its time in Qt and in core. docs/performance.md has the measurements.
function(optimise_lightly target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
    endif()
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
    target_compile_options(invmass_options INTERFACE -Wno-restrict) # GCC bug 105329, on any "literal" + std::string
endif()

if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Else a caller relies on the registers that its own copy of a template leaves alone, though the linker may
    # take another file's copy. That gave opening angles of 0.
    add_compile_options(-fno-ipa-ra)
endif()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(INVMASS_TESTS OR INVMASS_BENCHMARKS OR INVMASS_FUZZERS)
    enable_testing()
    add_subdirectory(tests)
endif()
