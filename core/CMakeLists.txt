find_package(Boost 1.74 REQUIRED CONFIG)
find_package(FastFloat REQUIRED CONFIG)
find_package(muparser REQUIRED CONFIG)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(invmass_core STATIC ${sources})
target_include_directories(invmass_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(invmass_core PUBLIC Eigen3::Eigen Threads::Threads invmass_options
                      PRIVATE Boost::headers FastFloat::fast_float muparser::muparser)

# Without this, muParser's headers look for a DLL on Windows.
get_target_property(muparser_type muparser::muparser TYPE)
if(muparser_type STREQUAL STATIC_LIBRARY)
    target_compile_definitions(invmass_core PRIVATE MUPARSER_STATIC)
endif()
